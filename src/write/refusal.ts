import { InputError } from "../table/errors.js";

/** The JSON asks for a table that cannot be written. */
export class Refusal extends InputError {
  /** The message without the values that it quotes, for `--redact`. */
  readonly reason: string;

  constructor(reason: string, quotedValues?: string) {
    const start = `cannot be written as a table: ${reason}`;
    super("unreadable", quotedValues === undefined ? start : `${start} (${quotedValues})`);
    this.reason = start;
  }
}

/** `handle 0x0100 (system)` */
export const describeStructure = ({ handle, kind }: { handle: string | null; kind: string }): string =>
  handle === null ? `a structure of kind ${kind}` : `handle ${handle} (${kind})`;
