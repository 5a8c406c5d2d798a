import type { MemoryDevice, PhysicalMemoryArray } from "../generated/document.js";
import type { Inventory } from "./inventory.js";

const notRam = ["ROM", "Flash", "EEPROM", "FEPROM", "EPROM"];

/** An array that does not say what it is for is taken for system memory, as nearly all are. */
const holdsRam = ({ attributes: { use } }: PhysicalMemoryArray) => !use || use === "System Memory" || use === "Other";

/** Optane modules have the type of a logical device too, but a real one has no size and sits in no slot. */
function isSlotForMemory({ attributes: { type, size_bytes, form_factor } }: MemoryDevice): boolean {
  if (type === "Logical non-volatile device") return typeof size_bytes === "number" && form_factor === "DIMM";
  return !notRam.includes(type ?? "");
}

function isStorage({ attributes: { type, memory_technology, volatile_size_bytes } }: MemoryDevice): boolean {
  if (type === "Logical non-volatile device") return true;
  return memory_technology === "Intel Optane persistent memory" && !volatile_size_bytes;
}

export const ramArrays = (inventory: Inventory): PhysicalMemoryArray[] =>
  inventory.all("physical_memory_array").filter(holdsRam);

/** The slots for the system's memory, each with its array. The empty ones and those of persistent memory are among them. */
export function arraysBySlot(inventory: Inventory): Map<MemoryDevice, PhysicalMemoryArray | undefined> {
  const slots = new Map<MemoryDevice, PhysicalMemoryArray | undefined>();
  // A quiet report has no handles, but devices follow their array.
  let latest: PhysicalMemoryArray | undefined;
  for (const structure of inventory.structures) {
    if (structure.kind === "physical_memory_array") latest = structure;
    if (structure.kind !== "memory_device" || structure.attributes.installed === undefined) continue;
    const [owner] = inventory.hasHandles ? inventory.withHandle(structure.attributes.array_handle) : [latest];
    const array = owner?.kind === "physical_memory_array" ? owner : undefined;
    if (isSlotForMemory(structure) && (!array || holdsRam(array))) slots.set(structure, array);
  }
  return slots;
}

export const systemMemorySlots = (inventory: Inventory): MemoryDevice[] => [...arraysBySlot(inventory).keys()];

/** Those of them that hold no storage. */
export const ramSlots = (inventory: Inventory): MemoryDevice[] =>
  systemMemorySlots(inventory).filter((slot) => !isStorage(slot));

/** Null for no numbers, or if one is not known: a part of a total would pass for the whole. */
export function total(numbers: readonly (number | null | undefined)[]): number | null {
  const sum = numbers.reduce<number>((sofar, number) => sofar + (number ?? Number.NaN), 0);
  return numbers.length > 0 && Number.isSafeInteger(sum) ? sum : null;
}
