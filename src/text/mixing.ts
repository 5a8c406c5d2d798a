import { standardLayoutOf } from "../printers/layouts.js";
import { labelOf, splitLines } from "./lines.js";
import type { RecordText } from "./record-text.js";
import type { Report } from "./report.js";

/** Whether several runs of dmidecode wrote into one another, so that a machine would get another's records. */
export function areMixed(reports: readonly Report[]): boolean {
  if (reports.some(hasDoubledHeading) || reports.some(hasMostRecordsTwice)) return true;
  return reports.slice(1).some((report, index) => holdsRestOf(reports[index], report));
}

const nameOf = ({ handle, type, title }: RecordText) => (handle === null ? title : `${handle} ${type}`);

/** Two runs that write at the same pace print each heading twice, with nothing under the first. */
function hasDoubledHeading({ records }: Report): boolean {
  return records.some((record, index) => {
    const next = records[index + 1];
    if (!next || next.type !== record.type || record.lines !== "") return false;
    // Records that are shown by their entries can have no line at all.
    if (record.handle !== null)
      return record.title === undefined && standardLayoutOf(record.type ?? 0)?.shown !== "by_entry";
    const [first, second] = splitLines(next.lines).map(labelOf);
    return next.title === record.title && second !== undefined && first === second;
  });
}

function doubledIn(records: readonly RecordText[]): { doubled: Set<string | undefined>; distinct: number } {
  const seen = new Set<string | undefined>();
  const doubled = new Set<string | undefined>();
  // Without handles, only the one firmware record and the one system record can be known again.
  const known = records.filter(({ handle, layouts }) => handle !== null || [0, 1].includes(layouts?.[0]?.type ?? -1));
  for (const name of known.map(nameOf)) (seen.has(name) ? doubled : seen).add(name);
  return { doubled, distinct: seen.size };
}

/** Whether most handles occur twice, which shows a second machine without a banner. Firmware repeats only a few. */
function hasMostRecordsTwice({ preamble, records }: Report): boolean {
  if (preamble.release || preamble.version) return false;
  const { doubled, distinct } = doubledIn(records);
  return doubled.size > 1 && doubled.size >= 0.8 * distinct;
}

/** Whether a report also holds the records that an unfinished one before it lacks, as when two runs overlap. */
function holdsRestOf(earlier: Report | undefined, later: Report): boolean {
  if (!earlier || earlier.records.at(-1)?.type === 127) return false;
  const own = new Set(earlier.records.map(nameOf));
  return [...doubledIn(later.records).doubled].some((name) => !own.has(name));
}
