import { afterUnknown, numberedFrom, oneOf } from "../../fields/codecs/enumerations.js";
import { decimal } from "../../fields/codecs/numbers.js";
import { field, structure } from "../../fields/declarations.js";

const deviceTypes = afterUnknown(
  "Mouse",
  "Track Ball",
  "Track Point",
  "Glide Point",
  "Touch Pad",
  "Touch Screen",
  "Optical Sensor",
);

// `HIP-HIL` is dmidecode's spelling of HP-HIL.
const interfaces = {
  ...afterUnknown("Serial", "PS/2", "Infrared", "HIP-HIL", "Bus Mouse", "ADB (Apple Desktop Bus)"),
  ...numberedFrom(0xa0, "Bus Mouse DB-9", "Bus Mouse Micro DIN", "USB", "I2C", "SPI"),
};

export const pointingDevice = structure(
  21,
  "Built-in Pointing Device",
  { kind: "built_in_pointing_device", section: "7.22", minLength: 0x07 },
  () => [
    field(0x04, "Type", oneOf(deviceTypes), "The kind of device."),
    field(0x05, "Interface", oneOf(interfaces), "How it is connected."),
    field(0x06, "Buttons", decimal(), "How many buttons it has."),
  ],
);
