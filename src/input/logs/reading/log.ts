import { InputError } from "../../../table/errors.js";
import type { Unwrapped, Wrapping } from "../../wrappings/wrapping.js";

/** Reads what one run of a fleet tool printed. It comes in pieces, which may end anywhere. */
export interface LogReader {
  /** The hosts' parts that no later piece can change. The reader keeps the rest. */
  read(piece: string): Unwrapped[];
  /** The parts that are left when the log ends. */
  end(): Iterable<Unwrapped>;
}

/** A reader for the log that has this start, or undefined if it has another form. The start is not yet read. */
export type LogForm = (start: string) => LogReader | undefined;

/** A short log is its own start, and its only piece. */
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
