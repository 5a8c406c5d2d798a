import type { Codec } from "../../fields/codec.js";
import { afterUnknown, oneOf } from "../../fields/codecs/enumerations.js";
import { address, byteCountInHex, hex } from "../../fields/codecs/hex.js";
import { unknownIf } from "../../fields/codecs/sentinels.js";
import { field, structure } from "../../fields/declarations.js";
import { type Amount, dword, qword } from "../../fields/integers.js";

const errorTypes = afterUnknown(
  "OK",
  "Bad Read",
  "Parity Error",
  "Single-bit Error",
  "Double-bit Error",
  "Multi-bit Error",
  "Nibble Error",
  "Checksum Error",
  "CRC Error",
  "Corrected Single-bit Error",
  "Corrected Error",
  "Uncorrectable Error",
);

const errorFields = (place: Codec, width: number) => [
  field(0x04, "Type", oneOf(errorTypes), "The kind of error."),
  field(
    0x05,
    "Granularity",
    oneOf(afterUnknown("Device Level", "Memory Partition Level")),
    "How closely it is located.",
  ),
  field(0x06, "Operation", oneOf(afterUnknown("Read", "Write", "Partial Write")), "The access that failed."),
  field(0x07, "Vendor Syndrome", unknownIf<Amount>(0, hex(dword)), "The vendor's ECC syndrome or CRC data."),
  field(0x0b, "Memory Array Address", place, "The error's address on the array's bus."),
  field(0x0b + width, "Device Address", place, "The error's address within the device."),
  field(
    0x0b + 2 * width,
    "Resolution",
    unknownIf<Amount>(0x80000000, byteCountInHex("0x{X8}")),
    "The range within which the error lies.",
  ),
];

export const memoryError32 = structure(
  18,
  "32-bit Memory Error Information",
  { kind: "memory_error_32_bit", section: "7.19", minLength: 0x17 },
  () => errorFields(unknownIf<Amount>(0x80000000, address(dword, "0x{X8}")), 4),
);

export const memoryError64 = structure(
  33,
  "64-bit Memory Error Information",
  { kind: "memory_error_64_bit", section: "7.34", minLength: 0x1f },
  () => errorFields(unknownIf<Amount>(2n ** 63n, address(qword, "0x{X16}")), 8),
);
