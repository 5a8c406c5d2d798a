import { fromByteString } from "../../../table/bytes.js";
import { parseEntryPoint } from "../../../table/entry-point.js";
import { holdsReport } from "../../../text/landmarks.js";
import { Content } from "../../content.js";
import { looksLikeTable, looksLikeWindowsBlock } from "../../formats/binary.js";
import { looksLikeIoreg } from "../../formats/ioreg.js";
import type { Unwrapped } from "../wrapping.js";

/** The bytes of one listing in a text, as a byte string. A damaged listing has only the bytes before the damage. */
export interface Block {
  bytes: string;
  damage?: string | undefined;
}

/** A report can have an attachment beside it, and ioreg's property list is mostly base64. Both are read as they are. */
export const isOnlyListing = (text: string): boolean => !holdsReport(text) && !looksLikeIoreg(text);

const isEntryPointAlone = ({ bytes }: Content) => bytes.length <= 0x20 && parseEntryPoint(bytes) !== undefined;

const hasSignature = (bytes: Uint8Array) => parseEntryPoint(bytes) !== undefined || looksLikeWindowsBlock(bytes);

export function startsMachine(text: string): boolean {
  const bytes = fromByteString(text);
  return hasSignature(bytes) || looksLikeTable(bytes);
}

/** A run of digits in a text. `sure` is its bytes without those of its last line, which may be the damaged one. */
export interface Run {
  bytes: string;
  sure: string;
}

/** Whether a run is an entry point, or a table with its end-of-table record: type 127, length 4, a handle, two zeros. */
function isComplete({ bytes }: Run): boolean {
  const marker = bytes.lastIndexOf("\x7f\x04");
  return isEntryPointAlone(new Content(bytes)) || (marker >= 0 && bytes.startsWith("\0\0", marker + 4));
}

/**
 * Without offsets, a lost digit shifts every later byte. So where a run stops before its table does and more digits
 * follow, those are dropped: the middle of a table can look like a table too.
 */
export function blocksOfRuns(runs: readonly Run[], damage: string): Block[] {
  const blocks: Block[] = [];
  let unfinished: Run | undefined;
  for (const run of runs) {
    if (unfinished && !hasSignature(fromByteString(run.bytes))) {
      blocks[blocks.length - 1] = { bytes: unfinished.sure, damage };
    } else if (blocks.length === 0 || startsMachine(run.bytes)) {
      blocks.push({ bytes: run.bytes });
      unfinished = isComplete(run) ? undefined : run;
    }
  }
  return blocks;
}

/** A part for each listing. The two files of sysfs, listed in either order, are one machine. */
export function partsOfBlocks(blocks: readonly Block[]): Unwrapped[] {
  const parts = blocks.map(({ bytes, damage }) => ({ content: new Content(bytes), damage }));
  const joined: Unwrapped[] = [];
  for (let index = 0; index < parts.length; index++) {
    const pair = parts.slice(index, index + 2);
    const entryPoint = pair.find(({ content }) => isEntryPointAlone(content));
    const table = pair.find(({ content }) => looksLikeTable(content.bytes));
    if (entryPoint && table) {
      joined.push({
        content: new Content(entryPoint.content.text.padEnd(0x20, "\0") + table.content.text),
        damage: table.damage,
      });
      index++;
    } else joined.push(...pair.slice(0, 1));
  }
  return joined;
}
