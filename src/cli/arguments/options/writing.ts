import { decode, type OptionSpec } from "./spec.js";

/** Saving a table, of a binary input or of the JSON of `--dump`. */
export const writingOptions = {
  "dump-bin": {
    argument: "FILE",
    commands: decode,
    help: "Save the table in a new FILE that dmidecode can read; the input may be edited JSON of --dump",
  },
  "dump-table": {
    since: "1.2",
    argument: "FILE",
    commands: decode,
    help: "Save the table in a new FILE without its entry point, for QEMU's -smbios file=; - is standard output",
  },
} as const satisfies Record<string, OptionSpec>;
