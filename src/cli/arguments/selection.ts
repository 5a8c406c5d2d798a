import { allKinds } from "../../generated/names.js";
import { allLayouts } from "../../printers/layouts.js";
import { invalidChoice, UsageError } from "../terminal/exit-codes.js";
import type { Flags } from "./parse.js";

export const typeKeywords: Record<string, readonly number[]> = {
  bios: [0, 13],
  system: [1, 12, 15, 23, 32],
  baseboard: [2, 10, 41],
  chassis: [3],
  processor: [4],
  memory: [5, 6, 16, 17],
  cache: [7],
  connector: [8],
  slot: [9],
};

export interface Selector {
  picks(structure: { type: number | null; kind: string; handle: number | null }): boolean;
  /** Whether a record must be read at all. Its kind is not known before that. */
  needs(type: number, handle: number | null): boolean;
}

/** As C reads it: hexadecimal after 0x, octal after 0. NaN for anything else. */
function parseNumber(text: string): number {
  const digits = text.trimStart().replace(/^\+/, "");
  if (/^0[0-7]*$/.test(digits)) return Number.parseInt(digits, 8);
  return /^(0x[0-9a-f]+|-?[1-9]\d*)$/i.test(digits) ? Number(digits) : Number.NaN;
}

/** The type numbers, or the kind, that one word of `--type` stands for. */
function typesOfWord(word: string): readonly (number | string)[] {
  const keyword = word.toLowerCase();
  if (Object.hasOwn(typeKeywords, keyword)) return typeKeywords[keyword] ?? [];
  if (allKinds.includes(keyword)) return [keyword];
  const number = parseNumber(word);
  if (Number.isNaN(number))
    throw invalidChoice("type keyword", word, [...Object.keys(typeKeywords), ...allKinds], "--list-types");
  if (number < 0 || number > 0xff) throw new UsageError(`Invalid type number: ${word}\nTypes go from 0 to 255`);
  return [number];
}

export function chosenTypes(given: readonly string[]): Set<number | string> {
  const words = given.flatMap((list) => list.split(/[, ]+/)).filter(Boolean);
  return new Set(words.flatMap(typesOfWord));
}

function typeSelector(given: readonly string[]): Selector {
  const chosen: ReadonlySet<number | string | null> = chosenTypes(given);
  const typesOfKinds = new Set(allLayouts.filter(({ kind }) => chosen.has(kind)).map(({ type }) => type));
  const wantsVendorKind = [...typesOfKinds].some((type) => type >= 128);
  return {
    picks: ({ type, kind }) => chosen.has(type) || chosen.has(kind),
    // A vendor's record can have one of several types.
    needs: (type) =>
      chosen.has(type) || typesOfKinds.has(type) || chosen.has("unknown") || (type >= 128 && wantsVendorKind),
  };
}

/** What `--type` or `--handle` picks. Undefined if neither is given. */
export function selectorOf({ type, handle }: Flags): Selector | undefined {
  if (type) return typeSelector(type);
  if (handle === undefined) return undefined;
  const wanted = parseNumber(handle);
  if (!(wanted >= 0 && wanted <= 0xffff))
    throw new UsageError(`Invalid handle number: ${handle}\nHandles go from 0 to 0xFFFF`);
  // A vendor's record can depend on those before it, as the port numbers of HPE 233 do.
  return {
    picks: (structure) => structure.handle === wanted,
    needs: (ownType, ownHandle) => ownHandle === wanted || ownType >= 128,
  };
}

/** Refuses a part of an `--ignore` that names nothing. */
export function requireIgnoredChoice(what: string, given: string, choices: readonly string[]): void {
  if (!choices.includes(given))
    throw invalidChoice(what, given, choices, what === "rule" ? "check --list-rules" : "schema");
}
