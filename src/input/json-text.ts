import { decodeLines } from "../table/bytes.js";

/** The value that a byte string holds, or undefined if it is not JSON. */
export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(decodeLines(text));
  } catch {
    return undefined;
  }
}

/** Splits a text into its JSON values, by the lines that start in the first column, as we and jq print them. */
export const piecesOfJson = (text: string): string[] => text.split(/(?<=\n)(?=[^\s}\],])(?<![,:[{]\r?\n)/);
