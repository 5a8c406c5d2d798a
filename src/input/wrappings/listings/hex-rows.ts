import { fromHex, hexString } from "../../../table/bytes.js";
import { inputLimit, tooLargeError } from "../../limits.js";
import type { Wrapping } from "../wrapping.js";
import { type Block, isOnlyListing, partsOfBlocks } from "./blocks.js";

const pair = "[0-9A-Fa-f]{2}";
/** One blank or a dash parts the groups of digits, and two blanks the halves of a row. */
const groups = `(?:(?:${pair} ){8} (?=${pair}\\b))?(?:${pair}){1,16}(?:[ -](?:${pair}){1,16}){0,255}`;
/** `00000010: 0b0c 0d0e 0f10 1112  ........`, or an offset alone. */
const rowForm = new RegExp(`^[ \\t]*([0-9A-Fa-f]{6,16})(:?)(?:[ \\t]+(${groups})(?![^ ])(.*))?[ \\t]*$`);

interface Row {
  offset: number;
  bytes: string;
  /** Whether something other than the column of characters follows the bytes, such as one that was masked. */
  isDamaged: boolean;
  /** Whether a `*` stands above it, which says that the row before repeats up to here. */
  endsRepeat: boolean;
}

function* rowsIn(text: string): Generator<Row> {
  let endsRepeat = false;
  for (const line of text.split("\n")) {
    endsRepeat ||= line.trim() === "*";
    const [, address, colon, digits = "", rest = ""] = rowForm.exec(line) ?? [];
    if (address === undefined) continue;
    // Without `-C`, hexdump shows words in the machine's order, and no colon after the offset.
    const hasWords = colon === "" && /^\w{4}\b/.test(digits);
    const bytes = fromHex(hasWords ? digits.replace(/(\w\w)(\w\w)/g, "$2$1") : digits);
    const isDamaged = rest.trim() !== "" && !rest.startsWith("  ");
    yield { offset: Number.parseInt(address, 16), bytes, isDamaged, endsRepeat };
    endsRepeat = false;
  }
}

/** The rows of each listing. An offset that goes back to the start, or below it, begins another. */
function listingsIn(text: string): Row[][] {
  const listings: Row[][] = [];
  let start = Number.POSITIVE_INFINITY;
  for (const row of rowsIn(text)) {
    if (row.bytes !== "" && row.offset <= start) {
      listings.push([]);
      start = row.offset;
    }
    if (row.offset >= start) listings.at(-1)?.push(row);
  }
  return listings;
}

/** The bytes before a row, filled up to its offset after a `*`, or cut to it at the listing's end. */
function fitted(bytes: string, length: number, row: Row, previous: string): string {
  if (row.endsRepeat && length > inputLimit) throw tooLargeError();
  if (row.endsRepeat && length > bytes.length) return bytes.padEnd(length, previous);
  // The last line gives the length, and hexdump fills up a last word.
  return row.bytes === "" && bytes.length === length + 1 ? bytes.slice(0, length) : bytes;
}

const damaged = (how: string, { offset }: Row) => `is a hex listing ${how} at offset ${hexString(offset, 4)}`;

function blockOf(rows: readonly Row[]): Block {
  const start = rows[0]?.offset ?? 0;
  let bytes = "";
  let previous = "";
  for (const row of rows) {
    const length = row.offset - start;
    bytes = fitted(bytes, length, row, previous);
    if (bytes.length !== length) {
      // The row before may have lost a byte in its middle.
      const unsure = Math.abs(length - bytes.length) < previous.length ? previous.length : 0;
      return { bytes: bytes.slice(0, bytes.length - unsure), damage: damaged("whose rows do not join", row) };
    }
    bytes += row.bytes;
    previous = row.bytes;
    if (row.isDamaged) return { bytes, damage: damaged("with characters that are not hexadecimal", row) };
  }
  return { bytes };
}

export const blocksOfRows = (text: string): Block[] => listingsIn(text).map(blockOf);

/** Rows that start with their offset, as from `xxd`, `hexdump -C`, `od -Ax -tx1` or PowerShell's `Format-Hex`. */
export const hexRows: Wrapping = ({ text }) => {
  if (!/^[ \t]*[0-9A-Fa-f]{5,15}0:?[ \t]+(?:[0-9A-Fa-f]{2}[ -]{0,2}){8}/m.test(text) || !isOnlyListing(text))
    return undefined;
  return partsOfBlocks(blocksOfRows(text));
};
