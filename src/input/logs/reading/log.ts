import { InputError } from "../../../table/errors.js";
import type { Unwrapped, Wrapping } from "../../wrappings/wrapping.js";

/** Reads what one run of a fleet tool printed. It comes in pieces, which may end anywhere. */
export interface LogReader {
  /** The hosts' parts that no later piece can change. The reader keeps the rest. */
  read(piece: string): Unwrapped[];
  /** The parts that are left when the log ends. */
  end(): Iterable<Unwrapped>;
}

/** Makes a reader if the log starts as this tool's logs do. The start is only looked at, and is given to the reader again. */
export type LogForm = (start: string) => LogReader | undefined;

/** Reads a log that fits in memory with the same reader, as one piece. */
export const asWrapping =
  (form: LogForm): Wrapping =>
  ({ text }) => {
    const reader = form(text);
    return reader && [...reader.read(text), ...reader.end()];
  };

const waitingLimit = 2 ** 30;

/** Counts the bytes that a reader keeps until the log ends. */
export class Backlog {
  private length = 0;

  add(length: number): void {
    this.length += length;
    if (this.length <= waitingLimit) return;
    const advice = "ask fewer hosts at a time, or save a file for each";
    throw new InputError("too_large", `has over 1 GiB of lines that cannot be read before its end; ${advice}`);
  }
}

/** A slice of a string keeps all of that string in memory, so a name that outlives its piece must be copied. */
export const copyOf = (name: string): string => [...name].join("");
