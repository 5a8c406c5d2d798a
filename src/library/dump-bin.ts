import { type InputOptions, versionOption } from "../input/options.js";
import { writeDumpFile } from "../table/dump-file.js";
import { tableToSave } from "../write/table.js";
import { type Input, snapshotOf } from "./input.js";
import { checkedOptions } from "./options.js";

/**
 * The file that `--dump-bin` saves, which dmidecode reads. A document needs `raw`, and its edits are written.
 * It throws as `decode` does, for text, and for an edit that cannot be written.
 */
export function dumpBin(input: Input, options?: InputOptions): Uint8Array {
  const checked = checkedOptions(options);
  const { table } = tableToSave(snapshotOf(input, checked), {
    quirks: checked.quirks,
    version: versionOption(checked),
  });
  return writeDumpFile(table);
}
