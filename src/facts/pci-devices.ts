import type { Inventory } from "../machine/inventory.js";
import type { CompleteFacts } from "../schema/complete.js";
import { withoutPlaceholder } from "./values.js";

// DSP0134 7.10.8 has FFh in each part for a device that is not on PCI, and firmware writes that in only some parts.
// Other firmware leaves zeros, which are the address of the host bridge.
const noAddress = /^\w{4}:ff:|^(?:0000|00ff|ffff):00:00\.0$|^(?:00ff|ffff):00:1f\.7$/;

const addressOf = ({ bus_address: address }: { bus_address?: string | null }) =>
  address && !noAddress.test(address) ? address : null;

export function slotFacts(inventory: Inventory): CompleteFacts["slots"] {
  return inventory.all("system_slot").map(({ attributes: slot }) => ({
    designation: withoutPlaceholder(slot.designation),
    type: slot.type ?? null,
    lanes: slot.data_bus_width_lanes ?? null,
    in_use: !slot.current_usage || slot.current_usage === "Other" ? null : slot.current_usage === "In Use",
    bus_address: addressOf(slot),
  }));
}

/** Type 41 replaces type 10, and many tables list the same devices in both. */
export function onboardDeviceFacts(inventory: Inventory): CompleteFacts["onboard_devices"] {
  const devices = inventory.all("onboard_device").map(({ attributes: device }) => ({
    designation: withoutPlaceholder(device.reference_designation),
    type: device.type ?? null,
    enabled: device.enabled ?? null,
    bus_address: addressOf(device),
  }));
  if (devices.length > 0) return devices;
  const obsolete = inventory.all("on_board_devices").flatMap(({ attributes }) => attributes.devices ?? []);
  return obsolete.map((device) => ({
    designation: withoutPlaceholder(device.description),
    type: device.type ?? null,
    enabled: device.enabled ?? null,
    bus_address: null,
  }));
}
