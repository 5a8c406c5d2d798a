import type { Facts } from "../../generated/facts.js";
import { real, realOfModule } from "../values.js";
import { makerByPartNumber, partNumberOf } from "./part-numbers.js";
import type { PlacedSlot } from "./placement.js";
import { detailsOf, type Slot } from "./slots.js";

export type Module = Facts["memory"]["modules"][number];

// What firmware makes of a JEDEC code that it cannot name: 0420, 0x857F, Unknown (fef5), JEDEC ID:98 04
const unnamedCode = /^(?:(?:0x)?[0-9A-F]+$|Unknown|JEDEC ID)/i;

/** A brand that we do not know may sell another maker's part, so the part number only stands in for no name at all. */
function makerOf(module: Slot, partNumber: string | null): string | null {
  if (module.manufacturer_name) return module.manufacturer_name;
  const written = realOfModule(module.manufacturer);
  const isUnnamed = written === null || unnamedCode.test(written);
  return isUnnamed && partNumber ? makerByPartNumber(partNumber) : null;
}

function bufferingOf(module: Slot): Module["buffering"] {
  const details = detailsOf(module);
  // An LRDIMM has a register too, and some firmware sets both bits.
  if (details.includes("LRDIMM")) return "load_reduced";
  const isRegistered = details.includes("Registered (Buffered)");
  const isUnbuffered = details.includes("Unbuffered (Unregistered)");
  if (isRegistered === isUnbuffered) return null;
  return isRegistered ? "registered" : "unbuffered";
}

export function moduleFacts(module: PlacedSlot): Module {
  const partNumber = partNumberOf(module);
  return {
    locator: module.locator ?? null,
    bank_locator: real(module.bank_locator),
    size_bytes: module.size_bytes ?? null,
    type: module.type ?? null,
    form_factor: module.form_factor ?? null,
    speed_mts: module.speed_mts ?? null,
    configured_memory_speed_mts: module.configured_memory_speed_mts ?? null,
    manufacturer: realOfModule(module.manufacturer),
    part_number: realOfModule(module.part_number),
    serial_number: realOfModule(module.serial_number),
    manufacturer_name: makerOf(module, partNumber),
    part_number_text: partNumber,
    soldered: module.soldered,
    buffering: bufferingOf(module),
    rank: module.rank ?? null,
    socket: module.socket,
    channel: module.channel,
  };
}
