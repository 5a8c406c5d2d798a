import type { Snapshot } from "../machine/snapshot.js";
import type { Edit, TableToSave, WriteOptions } from "../machine/table-to-save.js";
import { InputError } from "../table/errors.js";
import { shown } from "./differences.js";
import { writeDocument } from "./document.js";
import { describeStructure } from "./refusal.js";

/** A binary input's own table, or the one that saved JSON describes. */
export function tableToSave(snapshot: Snapshot, options: WriteOptions = {}): TableToSave {
  const { table, partial, sharesFile, savedJson, writeRedacted } = snapshot;
  if (table) return { table, edits: [], warnings: [] };
  if (partial) throw partial.refusal;
  if (sharesFile) throw new InputError("several_reports", "is one of several documents; a table is written from one");
  if (writeRedacted) return writeRedacted(options);
  if (savedJson) return writeDocument(savedJson, options);
  throw new InputError("not_smbios", "is text, which does not hold the bytes that --dump-bin and --dump-table save");
}

/** `handle 0x0100 (system): serial_number changed from "A" to "B"` */
export function editText(edit: Edit): string {
  const change = edit.values ? ` from ${shown(edit.values.before)} to ${shown(edit.values.after)}` : "";
  return `${describeStructure(edit)}: ${edit.key} changed${change}`;
}
