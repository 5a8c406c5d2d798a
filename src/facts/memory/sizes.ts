import type { Inventory } from "../../machine/inventory.js";
import { total } from "../../machine/memory.js";
import type { CompleteFacts } from "../../schema/complete.js";
import type { MachineContext } from "../context.js";
import { announcedSlots, detailsOf, type MemorySlot, memorySlots } from "./slots.js";
import type { MountedSlot } from "./soldered.js";

type Sizes = Pick<CompleteFacts["memory"], "total_bytes" | "soldered_bytes" | "persistent_bytes">;

export const unknownSizes: Sizes = { total_bytes: null, soldered_bytes: null, persistent_bytes: null };

/** Optane or an NVDIMM. Before SMBIOS 3.2 only the type detail says so. */
export function isPersistent(module: MemorySlot): boolean {
  const { memory_technology: technology, type } = module;
  if (technology === "DRAM") return false;
  return (
    /^NVDIMM|Optane/.test(technology ?? "") ||
    type === "Logical non-volatile device" ||
    detailsOf(module).includes("Non-Volatile")
  );
}

/** In Optane's memory mode the DRAM is a cache, and so is a Xeon Max's HBM in its cache mode. */
function isCache(module: MemorySlot, hasPersistent: boolean): boolean {
  if (module.cache_size_bytes && module.cache_size_bytes === module.size_bytes) return true;
  return hasPersistent && detailsOf(module).includes("Cache DRAM");
}

/** The volatile size of plain DRAM is often left at 0, so it is believed only of persistent memory. */
const ramOf = (module: MemorySlot) => (isPersistent(module) ? (module.volatile_size_bytes ?? 0) : module.size_bytes);

function persistentPartOf({
  size_bytes: size,
  volatile_size_bytes: volatile,
  non_volatile_size_bytes: stated,
}: MemorySlot) {
  // The volatile part may be a little smaller than the module, so the rest need not be persistent.
  if (volatile) return stated ?? null;
  return stated || size;
}

function solderedBytes(modules: readonly MountedSlot[]): number | null {
  if (modules.some(({ soldered }) => soldered === null)) return null;
  return total(modules.map((module) => (module.soldered ? ramOf(module) : 0)));
}

/** Some firmware has records for only a part of its modules, and maps the addresses of them all. */
function lacksModules(ram: number, modules: readonly MemorySlot[], inventory: Inventory): boolean {
  const ranges = inventory.all("memory_array_mapped_address");
  const announced = announcedSlots(inventory) ?? 0;
  if (ranges.length !== 1 || announced <= modules.length || memorySlots(inventory).length > modules.length)
    return false;
  // Most ranges that exceed the modules are wrong. This one is exactly what the missing records would add.
  return ranges[0]?.attributes.range_size_bytes === (ram * announced) / modules.length;
}

/** How much RAM the installed modules give, and how much persistent memory. */
export function sizesOf(modules: readonly MountedSlot[], { inventory, doubts }: MachineContext): Sizes {
  const persistent = modules.filter(isPersistent);
  const withoutCaches = modules.filter((module) => !isCache(module, persistent.length > 0));
  const ram = total(withoutCaches.map(ramOf));
  // A Precision 7920 has 192 GiB of Cache DRAM and 1,011 GiB of Non-Volatile, and no field for how that is divided.
  if (ram === 0 && persistent.length > 0 && withoutCaches.length < modules.length) {
    const message = "The DRAM is a cache for persistent memory, and the table does not say how much of that is RAM.";
    const claimed = total(modules.map((module) => module.size_bytes));
    doubts.raise("memory.total_bytes", claimed, { code: "persistent_mode_unknown", message });
    return unknownSizes;
  }
  if (ram && lacksModules(ram, modules, inventory)) {
    const message = "The table announces more modules than it lists, and maps the addresses of them all.";
    doubts.raise("memory.total_bytes", ram, { code: "modules_missing", message });
    return unknownSizes;
  }
  return {
    total_bytes: ram || null,
    soldered_bytes: ram ? solderedBytes(withoutCaches) : null,
    persistent_bytes: total(modules.map((module) => (isPersistent(module) ? persistentPartOf(module) : 0))),
  };
}
