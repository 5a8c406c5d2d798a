import { fromByteString, toByteString, viewOf } from "../../../table/bytes.js";
import { entryPointSpace } from "../../../table/entry-point.js";
import { Content } from "../../content.js";
import { sectionsOf } from "../../logs/reading/sections.js";
import type { Unwrapped, Wrapping } from "../wrapping.js";
import { blocksOfRows } from "./hex-rows.js";

const listingHeading = /(?=^[ \t]*Anchor String:)/m;
/** `Dump Structure as:`, and below it `Index=1,Length=0x2E,Addr=0x7000040`. */
const structureHeading = /^[ \t]*Dump Structure as:\s*Index=(\d+),Length=0x([0-9A-F]+),.*\n/gim;

/** `QueryType   = 1` after `-t 1`, and likewise for `-h`. Without a filter, both say `Random`. */
const filter = /^[ \t]*Query(?:Type|Handle) *= *\d/m;

type Place = readonly [label: string, offset: number, width: number];

/** Where each number of the listing's head belongs. DSP0134 5.2 */
const entryPointFields: Readonly<Record<string, readonly Place[]>> = {
  _SM_: [
    ["EPS Checksum", 0x04, 1],
    ["Entry Point Len", 0x05, 1],
    ["Max Struct size", 0x08, 2],
    ["Entry Point revision", 0x0a, 1],
    ["Inter Checksum", 0x15, 1],
    ["Table Length", 0x16, 2],
    ["Table Address", 0x18, 4],
    ["Number of Structures", 0x1c, 2],
    ["SMBIOS BCD Revision", 0x1e, 1],
  ],
  _SM3_: [
    ["EPS Checksum", 0x05, 1],
    ["Entry Point Len", 0x06, 1],
    ["SMBIOS Docrev", 0x09, 1],
    ["Entry Point revision", 0x0a, 1],
    ["Table Max Size", 0x0c, 4],
    ["Table Address", 0x10, 8],
  ],
};

/** The entry point that the head describes, padded as in a dump file. Empty unless the head has all of it. */
function entryPointIn(head: string): string {
  const anchor = /Anchor String:\s*(_SM3?_)/.exec(head)?.[1] ?? "";
  const [, major, minor] = /^[ \t]*Version:\s*(\d+)\.(\d+)/m.exec(head) ?? [];
  if (anchor === "" || major === undefined) return "";
  const bytes = new Uint8Array(entryPointSpace);
  bytes.set(fromByteString(anchor === "_SM_" ? `${anchor.padEnd(0x10, "\0")}_DMI_` : anchor));
  bytes.set([Number(major), Number(minor)], anchor === "_SM_" ? 0x06 : 0x07);
  if (anchor === "_SM_") bytes.set(fromByteString(blocksOfRows(head)[0]?.bytes.slice(0, 5) ?? ""), 0x0b);
  for (const [label, offset, width] of entryPointFields[anchor] ?? []) {
    const number = new RegExp(`${label}:\\s*(0x[0-9A-F]{1,16}|\\d{1,10})\\b`, "i").exec(head)?.[1];
    if (number === undefined) return "";
    const wide = new Uint8Array(8);
    viewOf(wide).setBigUint64(0, BigInt(number), true);
    bytes.set(wide.subarray(0, width), offset);
  }
  return toByteString(bytes);
}

function partOf(listing: string): Unwrapped & { content: Content } {
  const { before, sections } = sectionsOf(listing, structureHeading);
  const structures = sections.flatMap(({ heading: [, index, length = ""], body }) => {
    // The fields that follow have rows of their own, which start at offset 0 again.
    const bytes = blocksOfRows(body)[0]?.bytes ?? "";
    return bytes.length === Number.parseInt(length, 16) ? [{ index: Number(index), bytes }] : [];
  });
  const isFiltered = filter.test(before);
  const hasAll = structures.every(({ index }, place) => index === place) && structures.at(-1)?.bytes[0] === "\x7f";
  const isIntact = isFiltered ? structures.length === sections.length : hasAll;
  return {
    content: new Content(entryPointIn(before) + structures.map(({ bytes }) => bytes).join("")),
    damage: isIntact ? undefined : "is a listing of smbiosview that lacks some of the table's structures",
    isFiltered,
  };
}

/** The UEFI shell's `smbiosview`, from a serial log or a redirected file. Each structure is read from its bytes. */
export const smbiosview: Wrapping = ({ text }) => {
  if (text.search(structureHeading) < 0) return undefined;
  const listings = text.split(listingHeading).filter((listing) => listing.search(structureHeading) >= 0);
  // Firmware with both entry points shows its table twice, and the 64-bit one wins, as in the kernel.
  const is64Bit = (listing = "") => /^\s*Anchor String:\s*_SM3_/.test(listing);
  const parts = listings.filter((listing, index) => is64Bit(listing) || !is64Bit(listings[index + 1])).map(partOf);
  return [...new Map(parts.map((part) => [part.content.text, part])).values()];
};
