import type { Layout } from "../fields/declarations.js";
import type { RecordText } from "./record-text.js";
import type { Report } from "./report.js";

// Where no banner stands between two reports, the records themselves must show that the next one has begun.

/** A table has one firmware record and one system record. */
const isOnePerTable = (type: number | null | undefined) => type === 0 || type === 1;

/** Whether a record with a `Handle` line starts another report. `between` is the text just before it. */
export function startsNextReport({ records, preamble }: Report, record: RecordText, between: string[]): boolean {
  const [first] = records;
  if (!first) return false;
  const startsAlike = first.type === record.type;
  const repeatsFirst = startsAlike && first.handle === record.handle;
  if (repeatsFirst && records.length > 1 && records.at(-1)?.type === 127) return true;
  const isBare = !(preamble.release || preamble.version);
  if (between.length === 0) return isBare && startsAlike && isOnePerTable(record.type);
  if (repeatsFirst || (isBare && startsAlike)) return true;
  // One machine can be pasted in parts, such as `-t system` and `-t memory`, but then no type comes again.
  const mustBeNew = isOnePerTable(record.type) || between.some((line) => line.includes("dmidecode"));
  return mustBeNew && records.some(({ type }) => type === record.type);
}

/** The same for a record that has only its title, as under `--quiet`. */
export function startsNextQuietReport({ records }: Report, [layout]: readonly Layout[], between: string[]): boolean {
  const typeOf = (record: RecordText | undefined) => record?.layouts?.[0]?.type;
  const [first] = records;
  if (first?.handle !== null || typeOf(first) !== layout?.type) return false;
  return between.length > 0 || (isOnePerTable(layout?.type) && typeOf(records.at(-1)) !== layout?.type);
}
