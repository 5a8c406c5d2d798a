import { afterUnknown, numberedFrom, oneOf } from "../../fields/codecs/enumerations.js";
import { switchList } from "../../fields/codecs/flags.js";
import { handle } from "../../fields/codecs/hex.js";
import { handleList } from "../../fields/codecs/lists.js";
import { optionalSize } from "../../fields/codecs/sizes.js";
import { date, string } from "../../fields/codecs/strings.js";
import { field, jsonOnly, reference, structure } from "../../fields/declarations.js";
import { byte } from "../../fields/integers.js";

const states = afterUnknown(
  "Disabled",
  "Enabled",
  "Absent",
  "Stand-by Offline",
  "Stand-by Spare",
  "Unavailable Offline",
);
const format = (...names: string[]) =>
  oneOf(numberedFrom(0, "Free-form", ...names), byte, { ranges: [[0x80, 0xff, "OEM-specific"]] });

const characteristics = () =>
  switchList(
    [
      ["Updatable", "updatable", "Whether software can update it."],
      ["Write-Protect", "write_protect", "Whether it is write-protected."],
    ],
    (record, offset) => [0, 1].map((bit) => [bit, record.bit(offset, bit)]),
  );

export const firmwareInventory = structure(
  45,
  "Firmware Inventory Information",
  { kind: "firmware_inventory", section: "7.46", minLength: 0x18 },
  () => [
    field(0x04, "Firmware Component Name", string, "What the firmware is for."),
    field(0x05, "Firmware Version", string, "Its version."),
    jsonOnly([
      field(
        0x06,
        "Version Format",
        format("Major.Minor", "32-bit hexadecimal", "64-bit hexadecimal"),
        "The form of its versions.",
      ),
    ]),
    field(0x07, "Firmware ID", string, "Its identifier."),
    jsonOnly([field(0x08, "Firmware ID Format", format("UUID"), "The form of its identifier.")]),
    field(0x09, "Release Date", date, "Its date, as written."),
    field(0x0a, "Manufacturer", string, "Who made it."),
    field(0x0b, "Lowest Supported Firmware Version", string, "The oldest version that it can be rolled back to."),
    field(0x0c, "Image Size", optionalSize, "The size of its image."),
    field(0x14, "Characteristics", characteristics(), "Whether it can be changed.", { reserved: 0xfffc }),
    field(0x16, "State", oneOf(states), "Its state."),
    reference(0x17, "Associated Components", handleList(handle), "The devices that run it."),
  ],
);
