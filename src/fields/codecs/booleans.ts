import type { Codec, Reader } from "../codec.js";
import { boolean } from "../schema.js";

/** A fact that dmidecode prints as one of two words. `test` is the number of a bit, or a reader. */
export function either(test: number | Reader<boolean>, whenTrue: string, whenFalse: string): Codec<boolean> {
  return {
    read: typeof test === "number" ? (record, offset) => record.bit(offset, test) : test,
    parse: (text) => (text === whenTrue ? true : text === whenFalse ? false : undefined),
    print: (raw) => (raw ? whenTrue : whenFalse),
    value: (raw) => raw,
    schema: () => boolean,
  };
}

export const yesNo = (test: number | Reader<boolean>): Codec<boolean> => either(test, "Yes", "No");
export const enabled = (bit: number): Codec<boolean> => either(bit, "Enabled", "Disabled");
export const present = (bit: number): Codec<boolean> => either(bit, "Present", "Not Present");
