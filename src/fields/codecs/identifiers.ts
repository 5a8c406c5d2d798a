import { fromByteString, fromHex, hexBytes, hexDigits } from "../../table/bytes.js";
import type { SmbiosRecord } from "../../table/record.js";
import { type Codec, withSiblings } from "../codec.js";
import { bits, computed } from "../integers.js";
import { boolean } from "../schema.js";
import { cases, packed } from "./composites.js";
import { hex } from "./hex.js";
import { decimal } from "./numbers.js";
import { omittedIf, sentinel } from "./sentinels.js";
import { formatted } from "./strings.js";

export const lowerHex = (value: number, digits: number): string => hexDigits(value, digits).toLowerCase();

export const zeroUuid = "00000000-0000-0000-0000-000000000000";
const onesUuid = zeroUuid.replaceAll("0", "f");
const littleEndianOrder = [3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15];

export function formatUuid(bytes: Uint8Array, littleEndian: boolean): string {
  const ordered = littleEndian ? bytes.map((_, index) => bytes[littleEndianOrder[index] ?? 0] ?? 0) : bytes;
  return hexBytes(ordered)
    .toLowerCase()
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** A UUID's text in the other byte order. */
export const swappedUuid = (text: string): string =>
  text.replace(/^(..)(..)(..)(..)-(..)(..)-(..)(..)-/, "$4$3$2$1-$6$5-$8$7-");

const isLittleEndian = (record: SmbiosRecord) => record.context.version >= 0x0206;
const lowerCaseUuid = formatted("[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}", (record, offset) =>
  formatUuid(record.bytes(offset, 16), isLittleEndian(record)),
);
const anyUuid: Codec<string> = {
  ...lowerCaseUuid,
  write(editor, offset, value) {
    const inStoredOrder = isLittleEndian(editor.record) ? swappedUuid(`${value}`) : `${value}`;
    editor.setBytes(offset, fromByteString(fromHex(inStoredOrder)));
  },
  parse: (text) => lowerCaseUuid.parse(text.toLowerCase()),
};

/** DSP0134 7.2.1 */
export const uuid = withSiblings(sentinel(sentinel(anyUuid, onesUuid, "Not Present"), zeroUuid, "Not Settable"), {
  key: "_settable",
  description: "Only beside a null UUID: true if one can be set (all bytes FFh), false if not (all bytes 00h).",
  schema: boolean,
  value: (raw) => (raw === onesUuid || raw === zeroUuid ? raw === onesUuid : undefined),
});

export const macPattern = "[0-9a-f]{2}(?::[0-9a-f]{2}){5}";
export const macAddress = formatted(macPattern, (record, offset) =>
  hexBytes(record.bytes(offset, 6), ":").toLowerCase(),
);

export const pciDevicePattern = "[0-9a-f]{2}:[0-9a-f]{2}\\.[0-7]";

export function formatPciDevice(bus: number, deviceFunction: number): string {
  return `${lowerHex(bus, 2)}:${lowerHex(deviceFunction >> 3, 2)}.${deviceFunction & 7}`;
}

/** A bus byte, then a byte for device and function. */
export function readPciDevice(record: SmbiosRecord, offset: number): string {
  return formatPciDevice(record.byte(offset), record.byte(offset + 1));
}

/** A segment word, then a bus and a device. */
export const pciAddress: Codec<string> = {
  ...formatted(
    `[0-9a-f]{4}:${pciDevicePattern}`,
    (record, offset) => `${lowerHex(record.word(offset), 4)}:${readPciDevice(record, offset + 2)}`,
  ),
  write(editor, offset, value) {
    const [segment = 0, bus = 0, device = 0, func = 0] = `${value}`
      .split(/[:.]/)
      .map((part) => Number.parseInt(part, 16));
    editor.setNumber(offset, 2, segment);
    editor.setBytes(offset + 2, [bus, (device << 3) | func]);
  },
};

export const optionalPciAddress = omittedIf("ffff:ff:1f.7", pciAddress);

const knownJedecId = packed("Bank {bank}, Hex {code}", {
  bank: [0, decimal(computed(8, (record, offset) => (record.byte(offset) & 0x7f) + 1)), "JEP-106 bank, from 1."],
  code: [0, hex(bits(15, 8)), "JEP-106 code in that bank, with its parity bit."],
});

/** A JEP-106 manufacturer ID. `unset` is the format of a word of 0. */
export function jedecId(unset: Codec): Codec {
  return cases([knownJedecId, unset], (record, offset) => (record.word(offset) === 0 ? unset : knownJedecId));
}
