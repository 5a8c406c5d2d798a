import { isPlaceholder } from "../machine/placeholders.js";
import type { Doubts } from "./doubts.js";
import { isSharedUuid, isStockString } from "./stubs.js";

/** A string that says something about this machine, or null. */
export const withoutPlaceholder = (text: string | null | undefined): string | null =>
  text == null || isPlaceholder(text) ? null : text;

/** A version can be 0, but a module's maker or number cannot. */
export const moduleString = (text: string | null | undefined): string | null =>
  /^0+$/.test(text ?? "") ? null : withoutPlaceholder(text);

export const uniqueUuid = (uuid: string | null | undefined): string | null =>
  uuid && !isSharedUuid(uuid) ? uuid : null;

type Strings<Key extends string> = Partial<Record<NoInfer<Key>, string | null>> | undefined;

/** These strings of a structure, each as `withoutPlaceholder` gives it. */
export function withoutPlaceholders<Key extends string>(
  attributes: Strings<Key>,
  ...keys: Key[]
): Record<Key, string | null> {
  return Object.fromEntries(keys.map((key) => [key, withoutPlaceholder(attributes?.[key])])) as Record<
    Key,
    string | null
  >;
}

/** The same strings, with null and a doubt for each stock value. `section` is their place in the facts. */
export function withoutStockStrings<Key extends string>(
  strings: Record<Key, string | null>,
  section: string,
  doubts: Doubts,
): Record<Key, string | null> {
  const kept = { ...strings };
  for (const key of Object.keys(strings) as Key[]) {
    const text = strings[key];
    if (text === null || !isStockString(text, key)) continue;
    const message = `"${text}" is a default that the maker left in the firmware.`;
    doubts.raise(`${section}.${key}`, text, { code: "stock_string", message });
    kept[key] = null;
  }
  return kept;
}
