import type { Document, Structure } from "../generated/document.js";
import type { SavedJson } from "../machine/snapshot.js";
import type { Edit, TableToSave, WriteOptions } from "../machine/table-to-save.js";
import { counted } from "../output/wording.js";
import { allLayouts } from "../printers/layouts.js";
import { attributesOfLayout } from "../schema/attributes.js";
import { fromHex, hexBytes, toByteString } from "../table/bytes.js";
import { InputError } from "../table/errors.js";
import type { SmbiosRecord } from "../table/record.js";
import type { Table } from "../table/table.js";
import { formatVersion } from "../table/version.js";
import { endOfTableType } from "../table/walk.js";
import { attributesOf, type Decoded, decodeTable } from "./decoded.js";
import { differences } from "./differences.js";
import { editedRecord } from "./edits.js";
import { tableOf } from "./entry-point.js";
import { bytesOfRaw } from "./raw.js";
import { describeStructure, Refusal } from "./refusal.js";
import { type Rewrite, verify } from "./verify.js";

const bytesOf = (record: SmbiosRecord) => toByteString(record.data) + record.stringArea;

function requireFound(found: Decoded | undefined, wanted: Structure): Decoded {
  if (found) return found;
  throw new Refusal(
    `${describeStructure(wanted)} is behind the end-of-table structure, where no reader looks; put it before that`,
  );
}

/** Throws unless the structure was found in the table as its `raw` has it, and is of the kind that the JSON says. */
function requireSame({ record, structure }: Decoded, wanted: Structure, bytes: string): void {
  if (hexBytes(record.data) !== wanted.raw?.data || bytesOf(record) !== bytes)
    throw new Refusal(
      `${describeStructure(wanted)}: raw is not one whole structure of the length that its second byte gives`,
    );
  // A later release decodes some of the records that were saved as unknown.
  if (structure.kind === wanted.kind || (wanted.kind === "unknown" && "data" in structure.attributes)) return;
  const remedy = structure.kind === "unknown" ? "; keep the system structure, which names the vendor" : "";
  throw new Refusal(`${describeStructure(wanted)}: raw decodes as kind ${structure.kind}${remedy}`);
}

/** The table that `raw` alone gives, and what it says. */
function unedited(document: Document, options: WriteOptions): { table: Table; originals: Decoded[] } {
  const records = document.structures.map(bytesOfRaw);
  const table = tableOf(records, trailerOf(document), document.smbios, options);
  const found = decodeTable(table, options.quirks);
  const originals = document.structures.map((wanted, index) => {
    const original = requireFound(found[index], wanted);
    requireSame(original, wanted, records[index] ?? "");
    return original;
  });
  return { table, originals };
}

const trailerOf = ({ structures }: Document) => fromHex(structures.at(-1)?.raw?.trailing_bytes ?? "");

/** A vendor's structure is read by the system's maker and model, so its meaning can change while its bytes do not. */
function isReadOtherwise({ original, written, result }: Rewrite): boolean {
  const hasChanged = differences(attributesOf(original.structure), attributesOf(result.structure)).length > 0;
  return written.length === 0 && hasChanged;
}

function warningsOn({ schema_version, smbios, structures }: Document, original: Table, rewrites: Rewrite[]): string[] {
  const warnings: string[] = [];
  if (!structures.some(({ type }) => type === endOfTableType))
    warnings.push("has no end-of-table structure; if it was filtered with --type or --quiet, so is the new table");
  const mayLackBlanks = ["1.0", "1.1"].includes(schema_version) && original.bytes.length !== smbios.table_length_bytes;
  if (mayLackBlanks)
    warnings.push(`has format ${schema_version}, so the new table lacks any blanks at the ends of strings`);
  const { major, minor } = original.version;
  if (smbios.version !== null && (smbios.major !== major || smbios.minor !== minor))
    warnings.push(
      `smbios.major or smbios.minor was ignored, since smbios.version is ${formatVersion(original.version)}`,
    );
  const handles = rewrites.filter(isReadOtherwise).map(({ wanted }) => wanted.handle);
  if (handles.length > 0)
    warnings.push(
      `the edits change how ${counted(handles.length, "other structure")} will be decoded, with the same bytes: ${handles.join(", ")}`,
    );
  return warnings;
}

function editsOf({ wanted: { handle, kind }, written }: Rewrite): Edit[] {
  return written.map(({ path, before, after }) => ({ handle, kind, key: path, values: { before, after } }));
}

function requireWritable({ document, asGiven }: SavedJson): void {
  if (!document.structures.some(({ raw }) => raw))
    throw new InputError("not_smbios", "is saved JSON without the bytes of its table; save it with --dump");
  // Other commands pass over a key that is not ours. Among the attributes it is likely a mistyped edit.
  for (const [index, structure] of document.structures.entries()) {
    const keys = Object.keys(asGiven.structures[index]?.attributes ?? {});
    const foreign = keys.find((key) => !Object.hasOwn(structure.attributes, key));
    if (foreign !== undefined) throw new Refusal(`${describeStructure(structure)} has no attribute ${foreign}`);
    const [misplaced] = keysBeside(structure, asGiven.structures[index]).filter((key) => isAttribute(key, structure));
    if (misplaced)
      throw new Refusal(
        `${describeStructure(structure)} has ${misplaced} beside its attributes; set attributes.${misplaced}`,
      );
  }
}

const layoutOfKind = ({ kind }: Structure) => allLayouts.find((layout) => layout.kind === kind);

function isAttribute(key: string, structure: Structure): boolean {
  const layout = layoutOfKind(structure);
  return layout !== undefined && Object.hasOwn(attributesOfLayout(layout), key);
}

/** The keys that a user has set in a structure, outside its attributes. A line of NDJSON has a `source` of ours. */
function keysBeside(structure: Structure, asGiven: Structure | undefined): string[] {
  const added = Object.keys(asGiven ?? {}).filter((key) => !Object.hasOwn(structure, key) && key !== "source");
  // A power supply, for one, has both a `name` and an attribute of that name.
  const isRenamed = "name" in structure.attributes && structure.name !== layoutOfKind(structure)?.name;
  return isRenamed ? [...added, "name"] : added;
}

/** Users may keep keys of their own in a structure, but one may also be a mistyped edit. */
function warningsOnOwnKeys({ document, asGiven }: SavedJson): string[] {
  const keys = document.structures.flatMap((structure, index) => keysBeside(structure, asGiven.structures[index]));
  return [...new Set(keys)].map((key) => `has the key ${key} beside a structure's attributes, which is not written`);
}

/** The table that a document describes, and the one that it was before its edits. Attributes win over `raw`. */
export function writeDocument(saved: SavedJson, options: WriteOptions): TableToSave & { original: Table } {
  requireWritable(saved);
  const { document } = saved;
  const { table: original, originals } = unedited(document, options);
  const edited = originals.map((each, index) => editedRecord(each, document.structures[index] as Structure));
  const records = edited.map(({ record }) => bytesOf(record));
  const table = tableOf(records, trailerOf(document), document.smbios, options);

  const results = decodeTable(table, options.quirks);
  const rewrites = edited.map((each, index): Rewrite => {
    const rewrite = { ...each, result: requireFound(results[index], each.wanted), format: document.schema_version };
    verify(rewrite);
    return rewrite;
  });
  const warnings = [...warningsOnOwnKeys(saved), ...warningsOn(document, original, rewrites)];
  return { table, original, edits: rewrites.flatMap(editsOf), warnings };
}
