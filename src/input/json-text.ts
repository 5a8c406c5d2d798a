import { decodeLines } from "../table/bytes.js";

/** The value that a byte string holds, or undefined if it is not JSON. */
export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(decodeLines(text));
  } catch {
    return undefined;
  }
}

/** Each value starts in the first column, and no line inside one does but its last. That holds for jq's output too. */
export const piecesOfJson = (text: string): string[] => text.split(/(?<=\n)(?=[^\s}\],])(?<![,:[{]\r?\n)/);
