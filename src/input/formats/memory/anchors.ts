import { toByteString } from "../../../table/bytes.js";
import { type EntryPoint, entryPointSpace, parseEntryPoint } from "../../../table/entry-point.js";
import type { Image } from "./image.js";

const pieceSize = 0x80000;
/** Real RAM holds a handful of entry points. The limit protects against an image that is full of them. */
const mostEntryPoints = 256;

/** Firmware code holds the anchors as text too, but hardly ever with a possible length behind them. */
function entryPointIn(bytes: Uint8Array, at: number, quirks: boolean | undefined): EntryPoint | undefined {
  const entryPoint = parseEntryPoint(bytes.subarray(at, at + entryPointSpace), quirks);
  if (!entryPoint || entryPoint.problems.some(({ code }) => code === "bad_entry_point")) return undefined;
  // A copy, so that the piece around it can be freed.
  return { ...entryPoint, bytes: Uint8Array.from(entryPoint.bytes) };
}

/** The entry points in F0000h to FFFFFh, where a legacy BIOS puts them. DSP0134 5.2 */
export function inLegacyArea(image: Image, offset: number | undefined, quirks: boolean | undefined): EntryPoint[] {
  const area = offset === undefined ? new Uint8Array() : image.read(offset, 0x10000);
  const found: EntryPoint[] = [];
  for (let at = 0; at < area.length; at += 16) {
    const entryPoint = area[at] === 0x5f ? entryPointIn(area, at, quirks) : undefined;
    if (entryPoint) found.push(entryPoint);
    // The second half of a 32-bit entry point would pass for a legacy one, and hide a wrong checksum of the first.
    if (entryPoint?.kind === "32-bit") at += 16;
  }
  return found;
}

/** The different 32-bit and 64-bit entry points in all of an image. UEFI firmware can put them anywhere. */
export function anywhereIn(image: Image, quirks: boolean | undefined): EntryPoint[] {
  const found = new Map<string, EntryPoint>();
  for (let start = 0, isLast = false; !isLast && found.size < mostEntryPoints; start += pieceSize) {
    const piece = image.read(start, pieceSize + entryPointSpace);
    const text = toByteString(piece);
    for (let at = text.indexOf("_SM"); at >= 0 && at < pieceSize; at = text.indexOf("_SM", at + 3)) {
      const entryPoint = entryPointIn(piece, at, quirks);
      if (entryPoint && found.size < mostEntryPoints) found.set(toByteString(entryPoint.bytes), entryPoint);
    }
    isLast = piece.length <= pieceSize;
  }
  return [...found.values()];
}
