import { oneOf } from "../../fields/codecs/enumerations.js";
import { handle, hex } from "../../fields/codecs/hex.js";
import { string } from "../../fields/codecs/strings.js";
import { field, structure } from "../../fields/declarations.js";
import { word } from "../../fields/integers.js";

const property = oneOf({ 1: "UEFI device path" }, word, {
  ranges: [
    [0x8000, 0xbfff, "Firmware vendor-specific"],
    [0xc000, 0xffff, "OEM-specific"],
  ],
});

export const stringProperty = structure(
  46,
  "String Property",
  { kind: "string_property", section: "7.47", minLength: 0x09, shown: "as_hex", verbose: true },
  () => [
    field(0x04, "String Property ID", hex(word), "The property's code."),
    field(0x04, "String Property", property, "The property's name."),
    field(0x06, "String Property Value", string, "The property's value."),
    field(0x07, "Parent Handle", handle, "The structure that has the property."),
  ],
);
