import type { Codec } from "../../fields/codec.js";
import { cases } from "../../fields/codecs/composites.js";
import { lostCode, numberedFrom, oneOf, outOfSpec, unknownCode } from "../../fields/codecs/enumerations.js";
import { flagItems, setBits } from "../../fields/codecs/flags.js";
import { address, hex } from "../../fields/codecs/hex.js";
import { countedList } from "../../fields/codecs/lists.js";
import { absentIf, omittedIf } from "../../fields/codecs/sentinels.js";
import { exactIn, GiB, KiB, MiB, size } from "../../fields/codecs/sizes.js";
import { date, majorMinor, string, stringNumbered } from "../../fields/codecs/strings.js";
import { field, jsonOnly, since, structure, when } from "../../fields/declarations.js";
import { bits, computed, word } from "../../fields/integers.js";

/** Bits 64 and up are the two extension bytes. */
const characteristics = {
  ...numberedFrom(
    3,
    "Firmware characteristics not supported",
    "ISA is supported",
    "MCA is supported",
    "EISA is supported",
    "PCI is supported",
    "PC Card (PCMCIA) is supported",
    "PNP is supported",
    "APM is supported",
    "Firmware is upgradeable",
    "Firmware shadowing is allowed",
    "VLB is supported",
    "ESCD support is available",
    "Boot from CD is supported",
    "Selectable boot is supported",
    "Firmware ROM is socketed",
    "Boot from PC Card (PCMCIA) is supported",
    "EDD is supported",
    "Japanese floppy for NEC 9800 1.2 MB is supported (int 13h)",
    "Japanese floppy for Toshiba 1.2 MB is supported (int 13h)",
    '5.25"/360 kB floppy services are supported (int 13h)',
    '5.25"/1.2 MB floppy services are supported (int 13h)',
    '3.5"/720 kB floppy services are supported (int 13h)',
    '3.5"/2.88 MB floppy services are supported (int 13h)',
    "Print screen service is supported (int 5h)",
    "8042 keyboard services are supported (int 9h)",
    "Serial services are supported (int 14h)",
    "Printer services are supported (int 17h)",
    "CGA/mono video services are supported (int 10h)",
    "NEC PC-98",
  ),
  ...numberedFrom(
    64,
    "ACPI is supported",
    "USB legacy is supported",
    "AGP is supported",
    "I2O boot is supported",
    "LS-120 boot is supported",
    "ATAPI Zip drive boot is supported",
    "IEEE 1394 boot is supported",
    "Smart battery is supported",
  ),
  ...numberedFrom(
    72,
    "BIOS boot specification is supported",
    "Function key-initiated network boot is supported",
    "Targeted content distribution is supported",
    "UEFI is supported",
    "System is a virtual machine",
    "Manufacturing mode is supported",
    "Manufacturing mode is enabled",
  ),
};

const characteristicList = flagItems(
  characteristics,
  (record) => ({
    head: "",
    items: [
      // Bit 3 says that the other bits of this field mean nothing.
      ...(record.bit(0x0a, 3) ? [3] : setBits(record.dword(0x0a), characteristics)),
      ...(record.length >= 0x13 ? setBits(record.byte(0x12), characteristics, 64) : []),
      ...(record.length >= 0x14 ? setBits(record.byte(0x13), characteristics, 72) : []),
    ],
  }),
  {
    "BIOS characteristics not supported": 3,
    "BIOS is upgradeable": 11,
    "BIOS shadowing is allowed": 12,
    "BIOS ROM is socketed": 17,
    '5.25"/360 KB floppy services are supported (int 13h)': 22,
    '3.5"/720 KB floppy services are supported (int 13h)': 24,
  },
);

const plainRomSize = size((record) => (record.byte(0x09) + 1) * 64 * KiB);
/** By the unit in the two top bits of the word at 18h. */
const extendedRomSizes = [
  size((record) => (record.word(0x18) & 0x3fff) * MiB, exactIn("MiB")),
  size((record) => (record.word(0x18) & 0x3fff) * GiB, exactIn("GiB")),
];

const romSizeInReservedUnit: Codec<number> = {
  read: (record) => record.word(0x18),
  parse: (text) => (/^\d{1,5} <OUT OF SPEC>$/.test(text) ? Number.parseInt(text, 10) : undefined),
  print: (raw) => `${raw & 0x3fff} ${outOfSpec}`,
  value: () => null,
  problem: (raw) => unknownCode(raw > 0x3fff ? raw : lostCode),
  schema: () => ({ type: "null" }),
};

const romSize = cases([plainRomSize, ...extendedRomSizes, romSizeInReservedUnit], (record) => {
  if (record.byte(0x09) !== 0xff || record.length < 0x1a) return plainRomSize;
  return extendedRomSizes[record.word(0x18) >> 14] ?? romSizeInReservedUnit;
});

const startAddress = omittedIf(
  0,
  address(
    computed(20, (record, offset) => record.word(offset) * 16),
    "0x{X5}",
  ),
);
const runtimeSize = omittedIf(
  MiB,
  size((record, offset) => (0x10000 - record.word(offset)) * 16, exactIn("KiB", "bytes")),
);

const revision = omittedIf("255.255", {
  ...majorMinor((record, offset) => {
    const major = record.byte(offset);
    const minor = record.byte(offset + 1);
    return major === 0xff || minor === 0xff ? [0xff, 0xff] : [major, minor];
  }),
  write: (editor, offset, value) => editor.setBytes(offset, `${value}`.split(".").map(Number)),
});

export const firmware = structure(
  0,
  "Platform Firmware Information",
  { kind: "firmware", section: "7.1", minLength: 0x12, was: ["BIOS Information"] },
  () => [
    field(0x04, "Vendor", string, "Who wrote the firmware."),
    field(0x05, "Version", string, "The firmware's version, in free form."),
    field(0x08, "Release Date", date, "The firmware's date, as written."),
    field(0x06, "Address", startAddress, "Where the legacy BIOS image starts. Null on UEFI systems."),
    field(0x06, "Runtime Size", runtimeSize, "Size of the legacy BIOS image in memory."),
    field(0x09, "ROM Size", romSize, "Size of the chip that holds the firmware."),
    field(0x0a, "Characteristics", characteristicList, "What the firmware supports.", { reserved: 0x03 }),
    jsonOnly([
      field(
        0x0e,
        "Firmware Vendor Characteristics",
        absentIf(0, hex(word)),
        "Bits 32 to 47 of the characteristics, if any is set.",
      ),
      field(
        0x10,
        "System Vendor Characteristics",
        absentIf(0, hex(word)),
        "Bits 48 to 63 of the characteristics, if any is set.",
      ),
    ]),
    // The extension bytes of the characteristics have no lines of their own.
    since("2.1", 0x13, []),
    since("2.3", 0x14, []),
    since("2.4", 0x18, [
      field(0x14, "Platform Firmware Revision", revision, "The firmware's release, as major.minor.", {
        was: ["BIOS Revision"],
      }),
      field(
        0x16,
        "Embedded Controller Firmware Revision",
        revision,
        "The embedded controller's release, as major.minor.",
        { was: ["Firmware Revision"] },
      ),
    ]),
    // The extended ROM size has no line of its own.
    since("3.1", 0x1a, []),
  ],
);

const languageFormat = oneOf({ 0: "Long", 1: "Abbreviated" }, bits(0));

const languages = countedList(string, (record, offset) => ({
  head: `${record.byte(offset)}`,
  items: Array.from({ length: record.byte(offset) }, (_, index) => stringNumbered(record, index + 1)),
}));

export const firmwareLanguage = structure(
  13,
  "Firmware Language Information",
  {
    kind: "firmware_language",
    section: "7.14",
    minLength: 0x16,
    reservedBytes: [[0x06, 15]],
    was: ["BIOS Language Information"],
  },
  () => [
    when(
      (record) => record.context.version >= 0x0201,
      [
        field(0x05, "Language Description Format", languageFormat, "How the languages are spelled.", {
          reserved: 0xfe,
        }),
      ],
    ),
    field(0x04, "Installable Languages", languages, "The languages that the firmware can speak."),
    field(0x15, "Currently Installed Language", string, "The language in use."),
  ],
);
