import { expect, test } from "vitest";
import { decode } from "../../dist/index.js";

const read = (release, type, name, line, length = 40) =>
  decode(
    `# dmidecode ${release}\nSMBIOS 2.8 present.\n\nHandle 0x0001, DMI type ${type}, ${length} bytes\n${name}\n\t${line}\n\n`,
  ).structures[0];

test.each([
  // 65536 - 18353, since the field is an unsigned word.
  ["2.12", 17, "Memory Device", "Maximum voltage:  -18.353 V", { maximum_voltage_mv: 47183 }],
  ["2.12", 17, "Memory Device", "Minimum voltage:  -32.768 V", { minimum_voltage_mv: 0x8000 }],
  ["2.12", 17, "Memory Device", "Configured voltage:  -0.001 V", { configured_voltage_mv: 0xffff }],
  ["2.7", 3, "Chassis Information", "Heigth: 2 U", { height_u: 2 }],
  ["2.7", 3, "Chassis Information", "Heigth: Unspecified", { height_u: null }],
  [
    "2.10",
    9,
    "System Slot Information",
    "Type: x8 PCI Express Gen 2",
    { type: "PCI Express 2", data_bus_width_lanes: 8 },
  ],
  [
    "2.10",
    9,
    "System Slot Information",
    "Type: x4 PCI Express Gen 2 x8",
    { type: "PCI Express 2 x8", data_bus_width_lanes: 4 },
  ],
  ["2.10", 9, "System Slot Information", "Type: PCI Express Gen 2 x16", { type: "PCI Express 2 x16" }],
])("dmidecode %s, type %i (%s): %s", (release, type, name, line, attributes) => {
  const structure = read(release, type, name, line);
  expect([structure.attributes, structure.unparsed]).toMatchObject([attributes, undefined]);
});

test("the joined lines of a TPM are parted where the tab has become blanks", () => {
  const line = "Specification Version: 2.0      Firmware Revision: 7.85\n\tDescription: INTEL    Characteristics:";
  expect(read("3.2", 43, "TPM Device", line).attributes).toEqual({
    specification_version: "2.0",
    firmware_revision: "7.85",
    description: "INTEL",
    characteristics: [],
  });
});

test.each([
  ["2.10", 40, null],
  ["2.10", 28, 32767 * 2 ** 20],
  ["2.11", 40, 32767 * 2 ** 20],
])("32767 MB from dmidecode %s, in a record of %i bytes, is the size %s", (release, length, size) => {
  const { attributes, diagnostics } = read(release, 17, "Memory Device", "Size: 32767 MB", length);
  expect(attributes).toMatchObject({ installed: true, size_bytes: size });
  expect(diagnostics?.[0].code).toBe(size === null ? "unreliable_text" : undefined);
});
