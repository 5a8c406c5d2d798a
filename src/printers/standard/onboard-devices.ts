import { enabled } from "../../fields/codecs/booleans.js";
import { afterUnknown, oneOf } from "../../fields/codecs/enumerations.js";
import { optionalPciAddress } from "../../fields/codecs/identifiers.js";
import { filling } from "../../fields/codecs/lists.js";
import { decimal } from "../../fields/codecs/numbers.js";
import { string } from "../../fields/codecs/strings.js";
import { field, group, structure } from "../../fields/declarations.js";
import { bits } from "../../fields/integers.js";

const deviceTypes = afterUnknown(
  "Video",
  "SCSI Controller",
  "Ethernet",
  "Token Ring",
  "Sound",
  "PATA Controller",
  "SATA Controller",
  "SAS Controller",
  "Wireless LAN",
  "Bluetooth",
  "WWAN",
  "eMMC",
  "NVMe Controller",
  "UFS Controller",
);

const typeAndStatus = (offset: number) => [
  field(offset, "Type", oneOf(deviceTypes, bits(6, 0)), "The kind of device."),
  field(offset, "Status", enabled(7), "Whether the device is enabled.", { key: "enabled" }),
];

const title = (number: number, count: number) => `On Board Device ${count === 1 ? "" : `${number} `}Information`;

export const onBoardDevices = structure(
  10,
  "On Board Device Information",
  { kind: "on_board_devices", section: "7.11", shown: "by_entry" },
  () => [
    group(
      "devices",
      "The devices that are built into the board.",
      filling(0x04, 2),
      [...typeAndStatus(0), field(1, "Description", string, "The device's name.")],
      { title },
    ),
  ],
);

export const onboardDevice = structure(
  41,
  "Onboard Device",
  { kind: "onboard_device", section: "7.42", minLength: 0x0b },
  () => [
    field(0x04, "Reference Designation", string, "The device's name on the board."),
    ...typeAndStatus(0x05),
    field(0x06, "Type Instance", decimal(), "Its number among the devices of its type."),
    field(0x07, "Bus Address", optionalPciAddress, "The device's PCI address."),
  ],
);
