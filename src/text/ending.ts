import type { Part } from "../fields/declarations.js";
import { standardLayoutOf } from "../printers/layouts.js";
import { indentOf, labelOf, splitLastLine, splitLines } from "./lines.js";
import type { RecordText } from "./record-text.js";
import type { Report } from "./report.js";

/** Whether dmidecode says that the table ends inside this record. */
export const isTruncated = ({ lines }: RecordText): boolean => /^[ \t]*<TRUNCATED>[ \t]*\n/.test(lines);

/** Marks the last record as closed or as cut, and returns whether the report is cut off. */
export function settleEnding(report: Report): boolean {
  const last = report.records.at(-1);
  const cutShort = (report.endsInHeading && last?.type !== 127) || (last !== undefined && isCutShort(report, last));
  if (last && cutShort && report.endsInLine) [last.lines, last.cutLine] = splitLastLine(last.lines);
  if (last && !cutShort && report.preamble.version) last.closed = true;
  return cutShort;
}

/** A report without its end marker is cut off, unless `--type` or `--handle` may have left that out. */
function isCutShort({ preamble, records, problems }: Report, last: RecordText): boolean {
  const { origin, version, entryPoint, structureCount, tableAddress } = preamble;
  if (!version || isTruncated(last) || records.some(({ type }) => type === 127)) return false;
  if (problems.some(({ code }) => code === "invalid_structure_length" || code === "structure_count_mismatch"))
    return false;
  // Shells and Ansible trim the blank line that closes the last record, so its fields must tell whether it is whole.
  if (!last.closed && stopsEarly(last)) return true;
  if (structureCount !== undefined && records.length >= structureCount) return false;
  // `--type` leaves out the table's address and size, and `--handle` gives one record.
  if (structureCount !== undefined || tableAddress !== undefined)
    return records.length > 1 || (!last.closed && last.type === 0);
  // A dump with a 64-bit entry point never has them, so there only the types show a filter. No keyword has more than five.
  const types = new Set(records.map(({ type }) => type));
  const looksUnfiltered = types.size > 5 || (types.has(0) && types.has(1));
  return origin === "file" && entryPoint === "64-bit" && !last.closed && looksUnfiltered;
}

/** Whether every release of dmidecode would have printed more of the record. */
function stopsEarly({ type, length, title, lines: text }: RecordText): boolean {
  const lines = splitLines(text);
  if (type === null || length === null || (title === undefined && lines.length === 0)) return true;
  const layout = standardLayoutOf(type);
  if (!layout || length < layout.minLength) return false;
  const last = lines.at(-1);
  if (!last) return layout.parts().some((part) => isAlwaysPrinted(part, length));
  const isLost = labelOf(last) === "" && indentOf(last) === 1;
  const lastField = lines.findLast((line) => labelOf(line) !== "" && indentOf(line) <= 1);
  return isLost || (lastField !== undefined && isFollowed(layout.parts(), labelOf(lastField), length) === true);
}

/** Whether more must follow the field with this label. Undefined if the parts do not hold it. */
function isFollowed(parts: readonly Part[], label: string, length: number): boolean | undefined {
  for (const [index, part] of [...parts.entries()].reverse()) {
    const inner = part.tag === "block" ? isFollowed(part.parts, label, length) : undefined;
    const isHere = part.tag === "field" && (part.label === label || part.was.includes(label));
    if (isHere || inner !== undefined)
      return inner || parts.slice(index + 1).some((next) => isAlwaysPrinted(next, length));
  }
  return undefined;
}

/** The oldest release that we read knows SMBIOS 2.4. */
function isAlwaysPrinted(part: Part, length: number): boolean {
  if (part.tag === "field") return part.codec.omittedRaw === undefined && !part.item;
  if (part.tag === "group" || part.test || part.shift || part.jsonOnly || (part.since ?? "") > "2.4") return false;
  return length >= part.minLength && part.parts.some((inner) => isAlwaysPrinted(inner, length));
}
