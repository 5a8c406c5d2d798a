import type { Facts } from "../../generated/facts.js";
import { groupBy } from "../../machine/inventory.js";

/** A part of a line. Anything but a string stands for nothing, so that `count && "text"` is a phrase. */
export type Phrase = string | number | false | null | undefined;

export const known = (...phrases: Phrase[]): string[] =>
  phrases.filter((phrase) => typeof phrase === "string").filter(Boolean);
export const words = (...phrases: Phrase[]): string => known(...phrases).join(" ");
export const list = (...phrases: Phrase[]): string => known(...phrases).join(", ");

/** Equal texts become one, with their count where that is at least `least`. */
export const tallied = (texts: string[], least = 1): string[] =>
  [...groupBy(texts, (text) => text)].map(([text, { length }]) => (length < least ? text : `${length} x ${text}`));

/** What stands in for a processor's model. */
export const familyPhrase = ({ manufacturer_name: maker, family }: Facts["processors"]): string | null =>
  family ? words(maker, family, "(model not known)") : null;
