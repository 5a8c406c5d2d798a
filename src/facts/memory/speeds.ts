import type { Doubts } from "../doubts.js";
import type { MemorySlot } from "./slots.js";

/** From below the slowest clock in MHz, which old firmware gives, to above what overclockers reach. */
const possibleSpeeds: Partial<Record<string, [least: number, most: number]>> = {
  DDR2: [100, 1600],
  DDR3: [300, 3400],
  DDR4: [600, 6000],
};
const possibleForAnyType = [60, 20_000] as const;

/** Firmware that misreads the SPD gives DDR3 such speeds as 2 or 58,785 MT/s. */
function isAbsurd(speed: number, type: string | null): boolean {
  const [least, most] = possibleSpeeds[type ?? ""] ?? possibleForAnyType;
  return speed < least || speed > most;
}

/** Before SMBIOS 3.1 the unit was called MHz, and AMD's firmware took that literally: 667 in use, of a rated 1333. */
const isClockInMhz = (inUse: number, rated: number) => Math.abs(2 * inUse - rated) <= 1;

/** The speeds keep their values, since the facts give them as the firmware reports them. `path` is the module's in the facts. */
export function doubtSpeeds(module: MemorySlot, type: string | null, path: string, doubts: Doubts): void {
  for (const key of ["speed_mts", "configured_memory_speed_mts"] as const) {
    const speed = module[key];
    if (!speed || !isAbsurd(speed, type)) continue;
    const message = `The table gives a memory speed of ${speed} MT/s, which no such module has.`;
    doubts.raise(`${path}.${key}`, speed, { code: "absurd_speed", message });
  }
  const { speed_mts: rated, configured_memory_speed_mts: inUse } = module;
  if (rated && inUse && isClockInMhz(inUse, rated) && !isAbsurd(inUse, type)) {
    const message = `The memory speed in use, ${inUse}, is half the rated ${rated} MT/s, so it is probably in MHz.`;
    doubts.raise(`${path}.configured_memory_speed_mts`, inUse, { code: "speed_in_mhz", message });
  }
}
