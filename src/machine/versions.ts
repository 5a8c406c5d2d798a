import { lazy } from "../fields/codec.js";

/** `localeCompare` with options would make a new one for each comparison. */
const collator = lazy(() => new Intl.Collator("en", { numeric: true, sensitivity: "base" }));

/** Negative if the first is the lower. Runs of digits compare as numbers, so 1.10 is above 1.9. */
export const compareVersions = (first: string, second: string): number => collator().compare(first, second);

/** What the releases for one revision of a board have in common. Releases of two series cannot be compared. */
export function seriesOf(release: string): string {
  // Gigabyte has F1, F2 and so on for one revision, and FA, FB and so on for another.
  if (/^[A-Z][A-Z][a-z\d]?$/.test(release)) return `${release.charAt(0)} and a letter`;
  // Lenovo's G2ETB5WW and 8ACN07WW, and HP's "786G1 v01.08" and "68CCU Ver. F.0B", start with a code for the board.
  const boardCode = /^\w\w\w?(?:ET|CN|KT)(?=\w\w[A-Z])|^\w+(?= [vV])/.exec(release);
  return boardCode?.[0] ?? release.toUpperCase().replace(/[^A-Z].*/s, "");
}
