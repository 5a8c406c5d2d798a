import type { Facts } from "../../generated/facts.js";
import { groupBy } from "../../machine/inventory.js";
import type { Module } from "./slots.js";

/** The modules that ought to be alike. Persistent memory is meant to differ from the RAM beside it. */
export const exchangeableModules = ({ modules, persistent_bytes }: Facts["memory"]): Module[] =>
  persistent_bytes ? [] : modules.filter(({ soldered, type }) => !soldered && type !== "Logical non-volatile device");

/** Makers and part numbers may differ, since vendors fill one machine from several sources. */
const traits: ((module: Module) => unknown)[] = [
  ({ size_bytes }) => size_bytes,
  ({ type }) => type,
  ({ buffering }) => buffering,
  // Firmware rounds one speed in several ways, such as 2666 and 2667.
  ({ speed_mts }) => speed_mts && Math.round(speed_mts / 10),
];

/** The modules that differ in some trait from what more than half of them have. */
export function oddModules(memory: Facts["memory"]): Set<Module> {
  const odd = traits.flatMap((traitOf) => {
    const known = exchangeableModules(memory).filter(traitOf);
    const groups = [...groupBy(known, traitOf).values()];
    const usual = groups.find(({ length }) => length > known.length / 2);
    return usual ? groups.filter((group) => group !== usual).flat() : [];
  });
  return new Set(odd);
}
