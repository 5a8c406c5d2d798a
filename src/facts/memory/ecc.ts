import { ramArrays } from "../../machine/memory.js";
import { isSurelyPortable, type MachineContext } from "../context.js";
import { isForServers } from "../processors/makers.js";
import { hasIpmiRecord } from "../stubs.js";
import { mainChassis } from "../system/enclosure.js";
import { withoutPlaceholder } from "../values.js";
import { isTabletMemory, type MemorySlot } from "./slots.js";

/** Some servers give 72 as both widths, which includes the check bits all the same. */
const lacksCheckBits = ({ total_width_bits: all, data_width_bits: data }: MemorySlot) =>
  Boolean(all && data && all <= data && all <= 64);

/** Boards for AMD's A-series and FX claim ECC of any memory, but some desktops do have it, so the widths settle nothing. */
function isConsumerDesktop({ inventory, form }: MachineContext): boolean {
  const processor = withoutPlaceholder(inventory.first("processor")?.version);
  return form === "desktop" && processor !== null && !isForServers(processor) && !hasIpmiRecord(inventory);
}

/** Reference firmware for Atom and for AMD's laptops says Multi-bit ECC of any memory. Some servers give 64 bits too. */
function correctedEcc(modules: readonly MemorySlot[], machine: MachineContext): boolean | null {
  if (!modules.some(lacksCheckBits)) return true;
  if (isSurelyPortable(machine) || modules.some(isTabletMemory)) return false;
  const mayBePortable = machine.form === null && !machine.inventory.whole && !mainChassis(machine.inventory);
  return mayBePortable || isConsumerDesktop(machine) ? null : true;
}

/** Boards with the chipset X58 claim ECC and 72 bits of any memory, since they also take Xeons. */
const firstCoreI7 = /Core\(TM\) i7 CPU +(?:X )?9\d\d\b/;

export function correctsErrors(modules: readonly MemorySlot[], machine: MachineContext): boolean | null {
  const methods = ramArrays(machine.inventory).flatMap(({ attributes }) => attributes.error_correction_type ?? []);
  if (!methods.some((method) => method.endsWith("ECC")))
    return methods.some((method) => method !== "Other") ? false : null;
  if (firstCoreI7.test(machine.inventory.first("processor")?.version ?? "")) {
    const message = "The table claims ECC, but this processor has none.";
    machine.doubts.raise("memory.ecc", true, { code: "ecc_without_support", message });
    return null;
  }
  const ecc = correctedEcc(modules, machine);
  if (!ecc) {
    const message = "The table claims ECC, but gives the memory no check bits.";
    machine.doubts.raise("memory.ecc", true, { code: "ecc_without_check_bits", message });
  }
  return ecc;
}
