import type { Summary } from "../../generated/summary.js";
import { listed } from "../../output/wording.js";
import { firmwareBehind } from "./firmware-behind.js";
import { alike, designOf, type Group, largestFirst, type NamedDigest } from "./groups.js";
import { isSlower } from "./modules.js";

function sharing(machines: readonly NamedDigest[], key: "serialNumber" | "uuid", what: string): Group[] {
  const known = machines.filter((machine) => machine[key] !== null);
  const groups = alike(known, (machine) => machine[key]).filter(({ length }) => length > 1);
  return largestFirst(
    groups.map((group) => ({
      message: `${group.length} machines have the ${what} ${group[0][key]}.`,
      machines: group,
    })),
  );
}

function unbalancedMemory(machines: readonly NamedDigest[]): Group[] {
  const groups = [
    {
      message: "A processor has no memory of its own.",
      machines: machines.filter(({ imbalance }) => imbalance === "one has none"),
    },
    {
      message: "One processor has more memory than another.",
      machines: machines.filter(({ imbalance }) => imbalance === "unequal"),
    },
  ];
  return groups.filter((group) => group.machines.length > 0);
}

/** Unequal sizes alone cost the least, so they come last. */
function mixedModules(machines: readonly NamedDigest[]): Group[] {
  const mixed = machines.filter(({ differences }) => differences.length > 0);
  const groups = alike(mixed, ({ differences }) => differences).map((group) => ({
    message: `The modules differ in ${listed(group[0].differences)}.`,
    machines: group,
  }));
  const isMild = ({ machines: [first] }: Group) => Number(first?.differences.join() === "size");
  return largestFirst(groups).sort((first, second) => isMild(first) - isMild(second));
}

/** The machines whose memory is slower than on another of the same build, which shows that it need not be. */
function slowerThanPeers(machines: readonly NamedDigest[]): Set<NamedDigest> {
  const known = machines.filter(({ model, processors, speeds }) => model && processors.length > 0 && speeds);
  const builds = alike(known, (machine) => [designOf(machine), machine.processors, machine.modules.length]);
  const slower = builds.flatMap((peers) => {
    // A machine that runs its memory above the rating is overclocked, and is no measure for the others.
    const speeds = peers.map(({ speeds: own }) => Math.min(own?.inUse ?? 0, own?.rated ?? 0));
    const fastest = speeds.reduce((most, speed) => Math.max(most, speed));
    return peers.filter((_, index) => isSlower(speeds[index] ?? 0, fastest));
  });
  return new Set(slower);
}

function belowRatedSpeed(machines: readonly NamedDigest[]): Group[] {
  const below = machines.filter(({ speeds }) => speeds && isSlower(speeds.inUse, speeds.rated));
  const slower = slowerThanPeers(machines);
  const groups = [
    {
      message:
        "The memory runs below its rating, and slower than on a machine with the same board, processor and number of modules.",
      machines: below.filter((machine) => slower.has(machine)),
    },
    {
      message: "The memory runs below its rating. That is normal where the processor or the board sets the limit.",
      machines: below.filter((machine) => !slower.has(machine)),
    },
  ];
  return groups.filter((group) => group.machines.length > 0);
}

/** By code, the most pressing first. The last two are common, and often harmless. */
export const finders = {
  shared_serial_number: (machines) => sharing(machines, "serialNumber", "serial number"),
  shared_uuid: (machines) => sharing(machines, "uuid", "UUID"),
  firmware_behind: firmwareBehind,
  unbalanced_memory: unbalancedMemory,
  mixed_modules: mixedModules,
  memory_below_rated_speed: belowRatedSpeed,
} satisfies Record<string, (machines: readonly NamedDigest[]) => Group[]>;

export function attentionOf(machines: readonly NamedDigest[]): Summary["attention"] {
  return Object.entries(finders).flatMap(([code, find]) =>
    find(machines).map((group) => ({ code, message: group.message, machines: group.machines.map(({ name }) => name) })),
  );
}
