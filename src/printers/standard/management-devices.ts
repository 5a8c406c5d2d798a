import { afterUnknown, oneOf } from "../../fields/codecs/enumerations.js";
import { address, handleOf, optionalHandleOf } from "../../fields/codecs/hex.js";
import { decimal } from "../../fields/codecs/numbers.js";
import { omittedIf } from "../../fields/codecs/sentinels.js";
import { string } from "../../fields/codecs/strings.js";
import { field, reference, structure } from "../../fields/declarations.js";
import { dword, signedWord } from "../../fields/integers.js";

const deviceTypes = afterUnknown(
  "LM75",
  "LM78",
  "LM79",
  "LM80",
  "LM81",
  "ADM9240",
  "DS1780",
  "MAX1617",
  "GL518SM",
  "W83781D",
  "HT82H791",
);

export const managementDevice = structure(
  34,
  "Management Device",
  { kind: "management_device", section: "7.35", minLength: 0x0b },
  () => [
    field(0x04, "Description", string, "The device's name."),
    field(0x05, "Type", oneOf(deviceTypes), "The monitoring chip."),
    field(0x06, "Address", address(dword, "0x{X8}"), "The device's address."),
    field(
      0x0a,
      "Address Type",
      oneOf(afterUnknown("I/O Port", "Memory", "SMBus")),
      "The space that the address is in.",
    ),
  ],
);

export const managementDeviceComponent = structure(
  35,
  "Management Device Component",
  { kind: "management_device_component", section: "7.36", minLength: 0x0b },
  () => [
    field(0x04, "Description", string, "The component's name."),
    reference(0x05, "Management Device Handle", handleOf(34), "The device that has this component."),
    reference(0x07, "Component Handle", handleOf(26, 27, 28, 29), "The probe or cooling device."),
    reference(0x09, "Threshold Handle", optionalHandleOf(36), "The component's thresholds."),
  ],
);

const threshold = omittedIf(-0x8000, decimal(signedWord));
const inItsUnit = "In the unit that the standard gives the component: mV, mA, tenths of a degree or rpm.";

export const managementDeviceThresholdData = structure(
  36,
  "Management Device Threshold Data",
  { kind: "management_device_threshold_data", section: "7.37", minLength: 0x10 },
  () => [
    field(0x04, "Lower Non-critical Threshold", threshold, inItsUnit),
    field(0x06, "Upper Non-critical Threshold", threshold, inItsUnit),
    field(0x08, "Lower Critical Threshold", threshold, inItsUnit),
    field(0x0a, "Upper Critical Threshold", threshold, inItsUnit),
    field(0x0c, "Lower Non-recoverable Threshold", threshold, inItsUnit),
    field(0x0e, "Upper Non-recoverable Threshold", threshold, inItsUnit),
  ],
);
