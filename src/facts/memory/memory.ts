import { scaled } from "../../fields/codecs/sizes.js";
import { ramArrays, total } from "../../machine/memory.js";
import type { CompleteFacts } from "../../schema/complete.js";
import type { MachineContext } from "../context.js";
import { withoutPlaceholder } from "../values.js";
import { correctsErrors } from "./ecc.js";
import { freeSlots } from "./free-slots.js";
import { moduleFacts } from "./modules.js";
import { type PlacedSlot, placed } from "./placement.js";
import { sizesOf, unknownSizes } from "./sizes.js";
import { mayLackSlots, memorySlots } from "./slots.js";
import { withSoldering } from "./soldered.js";

export const sizeText = scaled("KiB");

/** Firmware gives what the board was first sold with, or a default, and 4% of machines hold more. */
function maximumOf(installed: number | null, { inventory, doubts }: MachineContext): number | null {
  if (inventory.cutShort) return null;
  const capacities = ramArrays(inventory).map(({ attributes }) => attributes.maximum_capacity_bytes);
  const olderCapacities = inventory
    .all("memory_controller")
    .map(({ attributes }) => attributes.maximum_total_memory_size_bytes);
  const maximum = total(capacities.length > 0 ? capacities : olderCapacities) || null;
  if (maximum && installed && maximum < installed) {
    const message = `The table gives ${sizeText(maximum)} as the most memory, but ${sizeText(installed)} is installed.`;
    doubts.raise("memory.max_bytes", maximum, { code: "maximum_below_total", message });
  }
  return maximum;
}

function emptySlotFacts({ locator, bank_locator, socket, channel }: PlacedSlot, populated: readonly boolean[]) {
  // A slot whose socket is not known may hang on an empty one.
  const whereUnknown = populated.includes(false) ? null : true;
  const usable = socket === null ? whereUnknown : (populated[socket] ?? null);
  return { locator: locator ?? null, bank_locator: withoutPlaceholder(bank_locator), socket, channel, usable };
}

/** `populated` says of each processor socket whether it holds a processor. */
export function memoryFacts(machine: MachineContext, populated: readonly boolean[]): CompleteFacts["memory"] {
  const { inventory, doubts } = machine;
  const slots = placed(withSoldering(memorySlots(inventory), machine), populated, machine);
  const modules = slots.filter(({ installed }) => installed);
  const canCount = slots.length > 0 && !mayLackSlots(inventory);
  const sizes = canCount ? sizesOf(modules, machine) : unknownSizes;
  const maximum = maximumOf(sizes.total_bytes, machine);
  const ecc = correctsErrors(modules, machine);
  const free = canCount ? freeSlots(slots, machine) : null;
  return {
    total_bytes: sizes.total_bytes,
    max_bytes: maximum,
    slots: canCount ? slots.length : null,
    slots_used: canCount ? modules.length : null,
    ecc,
    slots_free: free?.length ?? null,
    soldered_bytes: sizes.soldered_bytes,
    persistent_bytes: sizes.persistent_bytes,
    modules: moduleFacts(modules, doubts),
    empty_slots: free?.map((slot) => emptySlotFacts(slot, populated)) ?? null,
  };
}
