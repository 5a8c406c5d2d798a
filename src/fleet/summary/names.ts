import type { Facts } from "../../generated/facts.js";
import { groupBy } from "../../machine/inventory.js";
import { mark } from "../../machine/replacements.js";
import { visible } from "../../output/escapes.js";

/** What a machine can be called by. */
export interface Naming {
  name: string | null;
  /** Its file, with its place in that file. */
  place: string | null;
}

export function namingOf({ name = null, source }: Facts): Naming {
  const { path, member, host, report_number } = source ?? {};
  const inFile = [member, host ?? (report_number && `report ${report_number}`)].filter(Boolean).join(", ");
  const place = inFile ? `${path} (${inFile})` : path;
  return { name: name === mark ? null : name, place: path && path !== "-" ? (place ?? null) : null };
}

/** The candidates that occur once, and null for the others. They are compared as they are printed. */
function onlyUnique(candidates: readonly (string | null)[]): (string | null)[] {
  const printed = (candidate: string | null) => visible(candidate ?? "");
  const groups = groupBy(candidates, printed);
  return candidates.map((candidate) => (groups.get(printed(candidate))?.length === 1 ? candidate : null));
}

/** A different name for each machine: its own, or else its file, or else its place among them all. */
export function distinctNames(machines: readonly Naming[]): string[] {
  const own = onlyUnique(machines.map(({ name }) => name));
  const chosen = onlyUnique(machines.map(({ place }, index) => own[index] ?? place));
  const taken = new Set(chosen);
  return chosen.map((name, index) => {
    let numbered = `machine ${index + 1}`;
    while (taken.has(numbered)) numbered += "'";
    return name ?? numbered;
  });
}
