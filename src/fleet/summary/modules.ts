import { exchangeableModules } from "../../facts/memory/odd-modules.js";
import type { Module } from "../../facts/memory/slots.js";
import type { Facts } from "../../generated/facts.js";
import { groupBy } from "../../machine/inventory.js";
import { total } from "../../machine/memory.js";

/** How one machine's modules go together. */
export interface ModuleTraits {
  /** In what they differ, such as `size`. */
  differences: string[];
  /** The rating of the slowest, which holds the others back, and the speed in use. Null unless both can be trusted. */
  speeds: { rated: number; inUse: number } | null;
  /** How the processors' shares of the memory differ. Null if they are equal, or not known. */
  imbalance: "unequal" | "one has none" | null;
}

/** Firmware rounds one speed in several ways, such as 2666 and 2667. The next grade is at least 4% away. */
export const isSlower = (speed: number, other: number): boolean => speed < 0.98 * other;

const known = <Value>(values: (Value | null | undefined)[]) => values.filter((value): value is Value => Boolean(value));

/** The modules, without the speeds of those whose speeds are in doubt. */
function trustedModules({ memory, doubts = [] }: Facts): Module[] {
  return memory.modules.map((module, index) => {
    const isDoubted = doubts.some(({ fact }) => fact.startsWith(`memory.modules.${index}.`) && fact.endsWith("_mts"));
    return isDoubted ? { ...module, speed_mts: null, configured_memory_speed_mts: null } : module;
  });
}

/** Makers and part numbers may differ, since vendors fill one machine from several sources. */
function differencesOf(modules: readonly Module[]): string[] {
  const varies = (key: keyof Module) => new Set(known(modules.map((module) => module[key]))).size > 1;
  const speeds = known(modules.map(({ speed_mts }) => speed_mts));
  const differs = {
    type: varies("type"),
    buffering: varies("buffering"),
    "rated speed": isSlower(Math.min(...speeds), Math.max(...speeds)),
    size: varies("size_bytes"),
  };
  return Object.entries(differs).flatMap(([trait, isDifferent]) => (isDifferent ? trait : []));
}

function speedsOf(modules: readonly Module[]): ModuleTraits["speeds"] {
  const rated = known(modules.map(({ speed_mts }) => speed_mts));
  const inUse = known(modules.map(({ configured_memory_speed_mts }) => configured_memory_speed_mts));
  // A module whose rating is not known may be the one that holds the others back.
  if (inUse.length === 0 || rated.length < modules.length) return null;
  return { rated: Math.min(...rated), inUse: Math.min(...inUse) };
}

function imbalanceOf({ memory, processors }: Facts): ModuleTraits["imbalance"] {
  const { modules, total_bytes } = memory;
  if (total_bytes === null || modules.some(({ socket }) => typeof socket !== "number")) return null;
  const bySocket = [...groupBy(modules, ({ socket }) => socket).values()];
  if (bySocket.length < (processors.populated ?? 0)) return "one has none";
  const shares = bySocket.map((own) => total(own.map(({ size_bytes }) => size_bytes)));
  return new Set(shares).size > 1 ? "unequal" : null;
}

export function moduleTraitsOf(facts: Facts): ModuleTraits {
  // A hypervisor makes its modules up.
  if (facts.hypervisor) return { differences: [], speeds: null, imbalance: null };
  const modules = trustedModules(facts);
  const differences = differencesOf(exchangeableModules({ ...facts.memory, modules }));
  return { differences, speeds: speedsOf(modules), imbalance: imbalanceOf(facts) };
}
