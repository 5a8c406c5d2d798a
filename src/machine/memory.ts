import type { MemoryDevice, PhysicalMemoryArray } from "../generated/document.js";
import type { Inventory } from "./inventory.js";

const notRam = ["ROM", "Flash", "EEPROM", "FEPROM", "EPROM", "Logical non-volatile device"];

/** An array that does not say what it is for is taken for system memory, as nearly all are. */
const holdsRam = ({ attributes: { use } }: PhysicalMemoryArray) => !use || use === "System Memory" || use === "Other";

function isRam({ attributes }: MemoryDevice): boolean {
  const isStorage =
    attributes.memory_technology === "Intel Optane persistent memory" && !attributes.volatile_size_bytes;
  return !isStorage && !notRam.includes(attributes.type ?? "");
}

export const ramArrays = (inventory: Inventory): PhysicalMemoryArray[] =>
  inventory.all("physical_memory_array").filter(holdsRam);

/** The slots for the system's RAM, empty ones too. */
export function ramSlots(inventory: Inventory): MemoryDevice[] {
  const slots: MemoryDevice[] = [];
  // A quiet report has no handles, but devices follow their array.
  let latest: PhysicalMemoryArray | undefined;
  for (const structure of inventory.structures) {
    if (structure.kind === "physical_memory_array") latest = structure;
    if (structure.kind !== "memory_device" || structure.attributes.installed === undefined) continue;
    const [owner] = inventory.hasHandles ? inventory.withHandle(structure.attributes.array_handle) : [latest];
    if (isRam(structure) && (owner?.kind !== "physical_memory_array" || holdsRam(owner))) slots.push(structure);
  }
  return slots;
}

/** Null for no numbers, or if one is not known: a part of a total would pass for the whole. */
export function total(numbers: readonly (number | null | undefined)[]): number | null {
  const sum = numbers.reduce<number>((sofar, number) => sofar + (number ?? Number.NaN), 0);
  return numbers.length > 0 && Number.isSafeInteger(sum) ? sum : null;
}
