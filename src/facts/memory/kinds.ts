import type { Doubts } from "../doubts.js";
import { bufferingByPartNumber, generationByPartNumber } from "./module-numbers.js";
import { partNumberOf } from "./part-numbers.js";
import type { Module } from "./slots.js";
import { detailsOf, type MemorySlot } from "./slots.js";

// What kind of module it is, which decides what can be bought to match it.

const GiB = 2 ** 30;

/** The highest speed and the largest desktop module of each old type. Old firmware gives these names to later memory. */
const limits: Partial<Record<string, { speed: number; bytes: number }>> = {
  SDRAM: { speed: 200, bytes: GiB / 2 },
  DDR: { speed: 600, bytes: GiB },
  DDR2: { speed: Number.POSITIVE_INFINITY, bytes: 4 * GiB },
};
/** Modules for servers, which have check bits, were up to this many times as large. */
const serverFactor = 4;

/** DDR2 that is misread has speeds such as 1639 and 2048, so only the grades of DDR3 speak against it. */
const gradesOfDdr3 = [1333, 1334, 1600, 1866, 1867];

function isBeyondItsType({ type, speed_mts: speed, size_bytes: bytes, total_width_bits: width }: MemorySlot): boolean {
  const most = limits[type ?? ""];
  if (!most) return false;
  const mostBytes = width === 72 ? serverFactor * most.bytes : most.bytes;
  return (speed ?? 0) > most.speed || (bytes ?? 0) > mostBytes || gradesOfDdr3.includes(speed ?? 0);
}

export const vagueTypes: readonly string[] = ["Other", "RAM", "DRAM"];
const generations = /^(?:SDRAM|DDR\d?)$/;

/** `modules` are all of the machine's, since a board takes one generation. `path` is the module's in the facts. */
export function typeOf(
  module: MemorySlot,
  modules: readonly MemorySlot[],
  path: string,
  doubts: Doubts,
): string | null {
  const claimed = module.type ?? null;
  const byNumber = generationByPartNumber(partNumberOf(module));
  if (claimed === null || vagueTypes.includes(claimed)) return byNumber ?? claimed;
  if (!generations.test(claimed) || byNumber === claimed) return claimed;
  if (byNumber) {
    const message = `The table gives the memory as ${claimed}, but its part number is that of ${byNumber}.`;
    doubts.raise(`${path}.type`, claimed, { code: "type_against_part_number", message });
    // Firmware that knows DDR3 is seldom wrong, and a counterfeit module may carry any number.
    return claimed in limits ? byNumber : null;
  }
  if (!modules.some((each) => each.type === claimed && isBeyondItsType(each))) return claimed;
  const message = `The table gives the memory as ${claimed}, which never reached such a speed or size.`;
  doubts.raise(`${path}.type`, claimed, { code: "impossible_type", message });
  return null;
}

function claimedBuffering(module: MemorySlot): Required<Module>["buffering"] {
  const details = detailsOf(module);
  // An LRDIMM has a register too, and some firmware sets both bits.
  if (details.includes("LRDIMM")) return "load_reduced";
  const isRegistered = details.includes("Registered (Buffered)");
  const isUnbuffered = details.includes("Unbuffered (Unregistered)");
  if (isRegistered === isUnbuffered) return null;
  return isRegistered ? "registered" : "unbuffered";
}

export function bufferingOf(module: MemorySlot, path: string, doubts: Doubts): Required<Module>["buffering"] {
  const claimed = claimedBuffering(module);
  const byNumber = bufferingByPartNumber(partNumberOf(module));
  if (!claimed || !byNumber || claimed === byNumber) return claimed ?? byNumber ?? null;
  const [said, found] = [claimed, byNumber].map((buffering) => buffering.replace("_", "-"));
  const message = `The table gives a module as ${said}, but its part number is for one that is ${found}.`;
  doubts.raise(`${path}.buffering`, claimed, { code: "buffering_against_part_number", message });
  // Before SMBIOS 2.8 there was no bit for an LRDIMM.
  return claimed === "registered" && byNumber === "load_reduced" ? byNumber : null;
}
