import { nibbleOf } from "../table/bytes.js";
import type { Context } from "../table/context.js";
import type { SmbiosRecord } from "../table/record.js";
import { singleRecord } from "../table/walk.js";
import { itemOf, labelOf, splitLines } from "./lines.js";
import type { RecordText } from "./record-text.js";
import type { Report } from "./report.js";

export interface Dump {
  /** Truncated if the text is cut short. */
  record: SmbiosRecord;
  unparsed: string[];
}

type StringArea = { strings: string[]; unparsed: string[] };

export const isHexDump = ({ lines }: RecordText): boolean => /^[ \t]*Header and Data:/.test(lines);

/** `\t\tDB 08 01 00` as a byte string. 2.10 and 2.11 extended the sign of high bytes; 3.3 lost some spaces. */
function parseRow(line = ""): string | undefined {
  const text = line.trim();
  if (!/^[0-9A-F]{2}[0-9A-F ]*$/.test(text)) return undefined;
  const digits = text.includes("FFFFFF") ? text.replace(/\bFFFFFF(?=[89A-F].\b)/g, "") : text;
  if (digits.length > 4096) return undefined;
  const codes: number[] = [];
  for (let at = 0; at < digits.length; at += digits[at + 2] === " " ? 3 : 2) {
    if (at + 1 === digits.length || digits[at] === " " || digits[at + 1] === " ") return undefined;
    codes.push((nibbleOf(digits.charCodeAt(at)) << 4) | nibbleOf(digits.charCodeAt(at + 1)));
  }
  return String.fromCharCode(...codes);
}

/** The record that a hex dump shows. Undefined if too little is left of it to tell. */
export function rebuild(text: RecordText, report: Report, context: Context): Dump | undefined {
  const lines = splitLines(text.lines);
  let data = "";
  let next = 1;
  for (let row = parseRow(lines[next]); row !== undefined; row = parseRow(lines[++next])) data += row;
  if (!startsAsAnnounced(data, text)) return undefined;

  const rest = lines.slice(next);
  const hasStrings = labelOf(rest[0] ?? "") === "Strings";
  const missing = missingBytes(data);
  const reachesEnd = hasStrings || (rest.length === 0 && text.closed);
  // If whole rows are lost, no one can tell which, so only the first is known to be in its place.
  if (missing > 0 && missing % 16 === 0 && reachesEnd)
    return { record: singleRecord(data.slice(0, 16), context), unparsed: lines.slice(2) };
  if (missing > 0) return { record: singleRecord(data, context), unparsed: rest };
  if (!hasStrings) return { record: singleRecord(`${data}\0\0`, context), unparsed: rest };

  const { strings, unparsed } =
    text.title === undefined ? dumpedStrings(rest.slice(1)) : plainStrings(text, next + 1, report);
  // "Strings:" without a string shows an area that starts with a single zero.
  return { record: singleRecord(`${data}${strings.length > 0 ? strings.join("\0") : "\0 "}\0\0`, context), unparsed };
}

/** Under `--dump`, a management device of overstated length shows 11 bytes, and the rest as a string. */
function missingBytes(data: string): number {
  const length = data.charCodeAt(1);
  return data.charCodeAt(0) === 34 && data.length === 11 && length === 16 ? 0 : length - data.length;
}

/** Whether the bytes start with a header that fits them and the `Handle` line. They do not if the first row is lost. */
function startsAsAnnounced(data: string, { type, handle }: RecordText): boolean {
  if (data.length < 4 || data.length > data.charCodeAt(1)) return false;
  if (type === null || handle === null) return true;
  return data.charCodeAt(0) === type && data.charCodeAt(2) + 256 * data.charCodeAt(3) === handle;
}

/** The layout of `--dump`: each string in hex with its closing zero, then as text. */
function dumpedStrings(lines: string[]): StringArea {
  const strings: string[] = [];
  let current = "";
  let start = 0;
  for (let index = 0; index < lines.length; index++) {
    const row = parseRow(lines[index]);
    if (row === undefined) break;
    // 3.3 repeated the earlier rows of a string at the start of each.
    current = row.length > 16 && row.startsWith(current) ? row : current + row;
    if (!current.endsWith("\0")) continue;
    const text = current.slice(0, current.indexOf("\0"));
    if (text !== "") strings.push(text);
    // The text of a blank string is a blank line, which may be gone.
    if (text.trim() !== "" || parseRow(lines[index + 1]) === undefined) index++;
    current = "";
    start = index + 1;
  }
  return { strings, unparsed: lines.slice(start) };
}

/** A string a line. A blank one that lost its blanks shows as a longer gap than the report's usual one. */
function plainStrings({ lines }: RecordText, first: number, { lineGap, recordGap }: Report): StringArea {
  const strings: string[] = [];
  // Each line with the blank lines after it, from "Strings:" on.
  const blocks = (lines.match(/[^\n]+\n+/g) ?? []).slice(first - 1);
  for (const [index, block] of blocks.entries()) {
    const end = block.indexOf("\n");
    if (index > 0) strings.push(itemOf(block.slice(0, end)));
    const extra = block.length - end - 1 - (index + 1 < blocks.length ? lineGap : recordGap);
    for (let count = Math.floor(extra / (lineGap + 1)); count > 0 && strings.length < 255; count--) strings.push(" ");
  }
  return { strings, unparsed: [] };
}
