import type { Doubts } from "../doubts.js";
import { moduleString, withoutPlaceholder } from "../values.js";
import { bufferingOf, typeOf } from "./kinds.js";
import { makerByPartNumber, partNumberOf } from "./part-numbers.js";
import type { PlacedSlot } from "./placement.js";
import type { MemorySlot, Module } from "./slots.js";
import { doubtSpeeds } from "./speeds.js";

// What firmware makes of a JEDEC code that it cannot name: 0420, 0x857F, Unknown (fef5), JEDEC ID:98 04
const unnamedCode = /^(?:(?:0x)?[0-9A-F]+$|Unknown|JEDEC ID)/i;

/** A brand that we do not know may sell another maker's part, so the part number only stands in for no name at all. */
function makerOf(module: MemorySlot, partNumber: string | null): string | null {
  if (module.manufacturer_name) return module.manufacturer_name;
  const written = moduleString(module.manufacturer);
  const isUnnamed = written === null || unnamedCode.test(written);
  return isUnnamed && partNumber ? makerByPartNumber(partNumber) : null;
}

function factsOf(module: PlacedSlot, modules: readonly MemorySlot[], path: string, doubts: Doubts): Required<Module> {
  const partNumber = partNumberOf(module);
  const type = typeOf(module, modules, path, doubts);
  doubtSpeeds(module, type, path, doubts);
  return {
    locator: module.locator ?? null,
    bank_locator: withoutPlaceholder(module.bank_locator),
    size_bytes: module.size_bytes ?? null,
    type,
    form_factor: module.form_factor ?? null,
    speed_mts: module.speed_mts ?? null,
    configured_memory_speed_mts: module.configured_memory_speed_mts ?? null,
    manufacturer: moduleString(module.manufacturer),
    part_number: moduleString(module.part_number),
    serial_number: moduleString(module.serial_number),
    manufacturer_name: makerOf(module, partNumber),
    part_number_text: partNumber,
    soldered: module.soldered,
    buffering: bufferingOf(module, path, doubts),
    rank: module.rank ?? null,
    socket: module.socket,
    channel: module.channel,
  };
}

export const moduleFacts = (modules: readonly PlacedSlot[], doubts: Doubts): Required<Module>[] =>
  modules.map((module, index) => factsOf(module, modules, `memory.modules.${index}`, doubts));
