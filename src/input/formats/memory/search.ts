import { hexString, toByteString } from "../../../table/bytes.js";
import type { EntryPoint } from "../../../table/entry-point.js";
import { InputError } from "../../../table/errors.js";
import type { Table } from "../../../table/table.js";
import { inputLimit } from "../../limits.js";
import { isAsAnnounced, looksLikeTable, tableAfter } from "../binary.js";
import { anywhereIn, inLegacyArea } from "./anchors.js";
import { addressMapOfCore, isElfCore } from "./elf-core.js";
import { type AddressMap, type Image, startingAt } from "./image.js";

/** The bytes where an entry point says that its table is, or their start. */
export function bytesBehind(entryPoint: EntryPoint, image: Image, map: AddressMap, most = inputLimit): Uint8Array {
  const offset = map(Number(entryPoint.tableAddress));
  return offset === undefined ? new Uint8Array() : image.read(offset, Math.min(entryPoint.tableLength, most));
}

const tableBehind = (entryPoint: EntryPoint, image: Image, map: AddressMap): Table => ({
  ...tableAfter(entryPoint, bytesBehind(entryPoint, image, map)),
  start: map(Number(entryPoint.tableAddress)),
});

/** A right checksum wins, and then the 64-bit form. One with a wrong checksum is read, so that `check` can report it. */
const rankOf = ({ valid, kind }: EntryPoint) => (valid ? 2 : 0) + (kind === "64-bit" ? 1 : 0);
const byRank = (first: EntryPoint, second: EntryPoint) => rankOf(second) - rankOf(first);

const leadsToTable = (entryPoint: EntryPoint, image: Image, map: AddressMap) =>
  looksLikeTable(bytesBehind(entryPoint, image, map, 0x10000));

/** The table that a legacy BIOS announces. A memory device may be searched only here. */
export function tableInLegacyArea(image: Image, quirks: boolean | undefined, map = startingAt(0)): Table | undefined {
  const entryPoint = inLegacyArea(image, map(0xf0000), quirks)
    .sort(byRank)
    .find((candidate) => candidate.valid || leadsToTable(candidate, image, map));
  return entryPoint && tableBehind(entryPoint, image, map);
}

/** An image of RAM does not say where RAM starts. On a PC that is 0, and on Arm some round address such as 1 GiB. */
function* roundBases(entryPoint: EntryPoint, image: Image): Generator<AddressMap> {
  const address = Number(entryPoint.tableAddress);
  for (const step of [2 ** 30, 2 ** 24, 2 ** 20, 2 ** 16]) {
    for (let base = address - (address % step); base > 0 && Number.isSafeInteger(base); base -= step) {
      if (image.read(address - base, 1).length === 0) break;
      yield startingAt(base);
    }
  }
}

function tableFromOtherBase(entryPoint: EntryPoint, image: Image): Table | undefined {
  for (const map of roundBases(entryPoint, image)) {
    // No structure is shorter than its header, which rules out most places at little cost.
    if ((bytesBehind(entryPoint, image, map, 2)[1] ?? 0) < 4) continue;
    if (!looksLikeTable(bytesBehind(entryPoint, image, map, 0x1000))) continue;
    if (isAsAnnounced(entryPoint, bytesBehind(entryPoint, image, map))) return tableBehind(entryPoint, image, map);
  }
  return undefined;
}

/** Picks the best-ranked table. Two different ones of equal rank, which an earlier boot can leave, are refused. */
function onlyTable(entryPoints: EntryPoint[], tableOf: (entryPoint: EntryPoint) => Table | undefined) {
  let best: { entryPoint: EntryPoint; table: Table } | undefined;
  for (const entryPoint of entryPoints) {
    if (best && rankOf(entryPoint) < rankOf(best.entryPoint)) break;
    const table = tableOf(entryPoint);
    if (best && table && toByteString(table.bytes) !== toByteString(best.table.bytes)) {
      const places = [best.entryPoint, entryPoint].map(({ tableAddress }) => hexString(tableAddress, 8)).join(" and ");
      const cause = `holds different SMBIOS tables at ${places}, and does not say which is in use`;
      throw new InputError("several_reports", `${cause}; take the image after a cold boot`);
    }
    best ??= table && { entryPoint, table };
  }
  return best?.table;
}

/** The table in an image of RAM or in an ELF core. */
export function tableInImage(image: Image, quirks: boolean | undefined): Table {
  const isCore = isElfCore(image.read(0, 0x12));
  const map = isCore ? addressMapOfCore(image) : startingAt(0);
  const legacy = tableInLegacyArea(image, quirks, map);
  if (legacy?.entryPoint?.valid) return legacy;

  const entryPoints = anywhereIn(image, quirks).sort(byRank);
  const tableInPlace = (entryPoint: EntryPoint) =>
    leadsToTable(entryPoint, image, map) ? tableBehind(entryPoint, image, map) : undefined;
  const table =
    onlyTable(entryPoints, tableInPlace) ??
    legacy ??
    onlyTable(isCore ? [] : entryPoints.slice(0, 8), (entryPoint) => tableFromOtherBase(entryPoint, image));
  if (table) return table;

  const [first] = entryPoints;
  if (!first?.valid)
    throw new InputError("no_smbios", "has no SMBIOS table in its memory; the firmware may not have made one yet");
  const address = hexString(first.tableAddress, 8);
  throw new InputError("not_smbios", `has an SMBIOS entry point, but no table at ${address}, where that points`);
}
