import type { Writer } from "../fields/codec.js";
import type { Listing } from "../fields/codecs/lists.js";
import type { Reading } from "../fields/emit.js";
import { extentOf } from "../fields/extent.js";
import type { Json } from "../fields/schema.js";
import type { Structure } from "../generated/document.js";
import { stringNumberOf } from "../machine/places.js";
import { layoutOf } from "../printers/layouts.js";
import { PastEndError, type SmbiosRecord } from "../table/record.js";
import { RecordEditor, type StringUse } from "../table/record-editor.js";
import { singleRecord } from "../table/walk.js";
import { attributesOf, type Decoded, decodeRecord } from "./decoded.js";
import { type Difference, differences } from "./differences.js";
import { describeStructure, Refusal } from "./refusal.js";

const handleOffset = 0x02;

function stringUsesOf(reading: Reading, record: SmbiosRecord): StringUse[] {
  const { field, offset = 0, raw } = reading;
  // A list of strings, such as the firmware's languages, shows the first so many.
  if (field.item?.verbatim) return (raw as Listing).items.map((_, index) => ({ number: index + 1, offset: undefined }));
  const number = stringNumberOf(reading, record);
  return number === undefined ? [] : [{ number, offset: extentOf(field, record, offset)?.offset }];
}

/** The field or the group that has this path, if it can be written. A sibling such as `installed` cannot. */
function writerAt({ record, readings }: Decoded, path: string): { write: Writer<Json>; offset: number } | undefined {
  const reading = readings.get(path);
  if (reading) {
    const { codec, key, children } = reading.field;
    const isOwnKey = path.split(".").at(-1) === (children ? "value" : key);
    return isOwnKey && codec.write ? { write: codec.write, offset: reading.offset ?? 0 } : undefined;
  }
  const groups = layoutOf(record)
    .parts()
    .filter((part) => part.tag === "group");
  const write = groups.find(({ key }) => key === path)?.write;
  return write && { write, offset: 0 };
}

/** Each value is written into the result of the one before, since a size, for one, decides which other fields there are. */
function afterWriting({ record, readings }: Decoded, write: (editor: RecordEditor) => void): Decoded {
  const stringUses = [...readings.values()].flatMap((reading) => stringUsesOf(reading, record));
  const editor = new RecordEditor(record, stringUses);
  write(editor);
  return decodeRecord(singleRecord(editor.toByteString(), record.context));
}

export interface EditedRecord {
  /** The structure as its `raw` has it, and as the JSON has it. */
  readonly original: Decoded;
  readonly wanted: Structure;
  readonly record: SmbiosRecord;
  /** The values that were written. Whether the bytes now say them is still to be checked. */
  readonly written: Difference[];
}

/** Writes each attribute of `wanted` that differs from what its `raw` says, where its codec can. */
export function editedRecord(original: Decoded, wanted: Structure): EditedRecord {
  let current = original;
  const written: Difference[] = [];
  for (const edit of differences(attributesOf(original.structure), attributesOf(wanted))) {
    const { path, after } = edit;
    const writer = writerAt(current, path);
    if (!writer || after === undefined) continue;
    try {
      current = afterWriting(current, (editor) => writer.write(editor, writer.offset, after));
    } catch (error) {
      if (!(error instanceof PastEndError)) throw error;
      throw new Refusal(`${describeStructure(wanted)}: ${path} has a value for which the structure is too short`);
    }
    written.push(edit);
  }

  const { handle } = wanted;
  if (handle !== null && handle !== original.structure.handle) {
    current = afterWriting(current, (editor) => editor.setNumber(handleOffset, 2, Number(handle)));
    written.unshift({ path: "handle", before: original.structure.handle, after: handle });
  }
  return { original, wanted, record: current.record, written };
}
