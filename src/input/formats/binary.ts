import { inferVersion } from "../../printers/infer-version.js";
import { standardLayoutOf } from "../../printers/layouts.js";
import { decodeUtf8, viewOf } from "../../table/bytes.js";
import { type EntryPoint, entryPointSpace, parseEntryPoint } from "../../table/entry-point.js";
import { InputError } from "../../table/errors.js";
import type { SmbiosRecord } from "../../table/record.js";
import { announcedTable, type Table, tableCutShort } from "../../table/table.js";
import { newestVersion, type Version } from "../../table/version.js";
import { endOfTableType, walkTable } from "../../table/walk.js";

// The binary formats of a table.

const recordsIn = (bytes: Uint8Array) =>
  walkTable({ bytes, version: newestVersion, problems: [] }, { stopAtEnd: true }).records;

function isPlausible({ type, length, strings }: SmbiosRecord): boolean {
  const layout = standardLayoutOf(type);
  return layout !== undefined && length >= layout.minLength && strings.every((text) => /^[ -\xff]/.test(text));
}

/** Whether the bytes are a bare table. It has no signature, so they must hold records that random bytes would not. */
export function looksLikeTable(bytes: Uint8Array): boolean {
  const records = recordsIn(bytes.subarray(0, 0x10000)).filter((record) => !record.truncated);
  const standard = records.filter(({ type }) => type < 126);
  const good = standard.filter(isPlausible);
  const last = records.at(-1);
  if (good.length < standard.length / 2) return false;
  if (last?.type === endOfTableType && last.length === 4) return true;
  if (good.length >= 3) return true;
  // Few records may still be a table that was cut off early, or some records that were saved alone.
  return (
    good.length > 0 &&
    good.length === standard.length &&
    good.some(({ strings }) => strings.some((text) => /^[ -~]{3,}$/.test(text)))
  );
}

/** U+FFFD or U+00FF in UTF-8, where a table has a field and no string. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells a field from a string
const recodedField = /[\0-\x1f](?:\xef\xbf\xbd|\xc3\xbf){1,16}[\0-\x1f]|\xef\xbf\xbd[\x01-\x08]/;

/** Refuses a table that was re-encoded as UTF-8. Each byte above 7Fh became several, which shifts all later fields. */
export function refuseRecoded(byteString: string): void {
  if (recodedField.test(byteString) && decodeUtf8(byteString) !== undefined)
    throw new InputError(
      "not_smbios",
      "is a binary table that was read as text, which has changed its bytes; copy or read it as bytes, or as base64",
    );
}

/** A table alone, as sysfs has it in `DMI`. */
export function bareTable(bytes: Uint8Array, version: Version | undefined): Table {
  const records = recordsIn(bytes);
  if (records.length === 0) throw new InputError("not_smbios", "holds no SMBIOS structure");
  if (version) return { bytes, version, problems: [] };
  const inferred = inferVersion(records);
  return { bytes, version: inferred.version, versionAssumed: true, problems: [inferred.problem] };
}

export function requireEntryPoint(bytes: Uint8Array, quirks: boolean | undefined): EntryPoint {
  const entryPoint = parseEntryPoint(bytes, quirks);
  if (!entryPoint) throw new InputError("not_smbios", "does not start with a whole SMBIOS entry point");
  return entryPoint;
}

export function tableAfter(entryPoint: EntryPoint, available: Uint8Array): Table {
  const table = announcedTable(entryPoint, available);
  if (table.bytes.length < 4)
    throw new InputError("not_smbios", "is cut short: it has an SMBIOS entry point, but no table");
  return table;
}

/** Whether the bytes start with a whole table that has the length, and the count, which the entry point announces. */
export function isAsAnnounced(entryPoint: EntryPoint, available: Uint8Array): boolean {
  const table = announcedTable(entryPoint, available);
  if (!looksLikeTable(table.bytes)) return false;
  const { records, problems } = walkTable(table);
  // A 64-bit entry point has no count, and its length is only an upper bound.
  return problems.length === 0 && (entryPoint.structureCount !== undefined || records.at(-1)?.type === endOfTableType);
}

/** Other tools leave the physical address in a dump, and put the table at 20h or right behind the entry point. */
function likelyStartOfTable(entryPoint: EntryPoint, bytes: Uint8Array): number {
  const end = entryPoint.bytes.length;
  const announced = [entryPointSpace, end].find((offset) => isAsAnnounced(entryPoint, bytes.subarray(offset)));
  if (announced !== undefined) return announced;
  const plausibleFrom = (start: number) => recordsIn(bytes.subarray(start, 0x10000)).filter(isPlausible).length;
  const ifPadded = plausibleFrom(entryPointSpace);
  const ifUnpadded = plausibleFrom(end);
  if (ifPadded !== ifUnpadded) return ifPadded > ifUnpadded ? entryPointSpace : end;
  return bytes.subarray(end, entryPointSpace).every((value) => value === 0) ? entryPointSpace : end;
}

/** The file of `--dump-bin`: an entry point whose address is the table's offset. */
export function dumpFile(bytes: Uint8Array, quirks: boolean | undefined): Table {
  const entryPoint = requireEntryPoint(bytes, quirks);
  const address = Number(entryPoint.tableAddress);
  const isOffset = address === entryPointSpace || (address >= entryPoint.bytes.length && address < bytes.length);
  if (isOffset) return { ...tableAfter(entryPoint, bytes.subarray(address)), relocated: true };
  return tableAfter(entryPoint, bytes.subarray(likelyStartOfTable(entryPoint, bytes)));
}

export function looksLikeWindowsBlock(bytes: Uint8Array): boolean {
  if (bytes.length < 12 || (bytes[0] ?? 0) > 1 || (bytes[1] !== 2 && bytes[1] !== 3)) return false;
  return viewOf(bytes).getUint32(4, true) === bytes.length - 8 || looksLikeTable(bytes.subarray(8));
}

/** The `RawSMBIOSData` of Windows: a version and a length, then the table. */
export function windowsBlock(bytes: Uint8Array): Table {
  if (bytes.length < 12) throw new InputError("not_smbios", "is too short for a RawSMBIOSData block");
  const view = viewOf(bytes);
  const length = view.getUint32(4, true);
  const table = bareTable(bytes.subarray(8, 8 + length), { major: view.getUint8(1), minor: view.getUint8(2) });
  if (table.bytes.length < length) table.problems.push(tableCutShort(length, table.bytes.length));
  return table;
}
