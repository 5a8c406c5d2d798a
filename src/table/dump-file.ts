import { byteSum, fromByteString, viewOf } from "./bytes.js";
import { entryPointSpace } from "./entry-point.js";
import type { Table } from "./table.js";

/** The file that `dmidecode --from-dump` reads: the entry point, pointing at offset 20h, and the table there. */
export function writeDumpFile(table: Table): Uint8Array {
  const file = new Uint8Array(entryPointSpace + table.bytes.length);
  file.set(table.entryPoint?.bytes ?? newEntryPoint(table));
  file.set(table.bytes, entryPointSpace);

  const view = viewOf(file);
  const kind = table.entryPoint?.kind ?? "64-bit";
  const inner = kind === "32-bit" ? 0x10 : 0;
  const covered = file.subarray(inner, kind === "64-bit" ? view.getUint8(0x06) : inner + 0x0f);
  // A wrong checksum stays as wrong as it was, so that `check` says the same of the copy.
  const wanted = table.entryPoint?.valid === false ? byteSum(covered) : 0;
  if (kind === "64-bit") view.setBigUint64(0x10, BigInt(entryPointSpace), true);
  else view.setUint32(inner + 0x08, entryPointSpace, true);
  view.setUint8(inner + 0x05, view.getUint8(inner + 0x05) + wanted - byteSum(covered));
  return file;
}

/** For a source without one. The 64-bit form needs no count and holds any version and size. */
function newEntryPoint({ version, bytes }: Table): Uint8Array {
  const entryPoint = new Uint8Array(0x18);
  entryPoint.set(fromByteString("_SM3_"));
  entryPoint.set([0x18, version.major, version.minor, version.revision ?? 0, 0x01], 0x06);
  viewOf(entryPoint).setUint32(0x0c, bytes.length, true);
  return entryPoint;
}
