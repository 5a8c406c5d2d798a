import { isPlaceholder } from "../machine/placeholders.js";

/** A string that says something about this machine, or null. */
export const real = (text: string | null | undefined): string | null =>
  text == null || isPlaceholder(text) ? null : text;

/** These strings of a structure, each as `real` gives it. */
export function realStrings<Key extends string>(
  attributes: Partial<Record<NoInfer<Key>, string | null>> | undefined,
  ...keys: Key[]
): Record<Key, string | null> {
  return Object.fromEntries(keys.map((key) => [key, real(attributes?.[key])])) as Record<Key, string | null>;
}
