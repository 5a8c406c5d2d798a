import { groupBy } from "../../machine/inventory.js";
import type { Digest } from "./digest.js";

/** A digest with the name that tells its machine from the others of the fleet. */
export interface NamedDigest extends Omit<Digest, "name"> {
  name: string;
}

/** Machines that need the same attention. */
export interface Group {
  message: string;
  machines: NamedDigest[];
}

export const largestFirst = (groups: Group[]): Group[] =>
  groups.sort((first, second) => second.machines.length - first.machines.length);

/** The machines in groups that agree in all of these values. */
export const alike = <Item>(machines: readonly Item[], valuesOf: (machine: Item) => unknown) =>
  [...groupBy(machines, (machine) => JSON.stringify(valuesOf(machine))).values()] as [Item, ...Item[]][];

/** The model alone is not enough, since a name such as HP Notebook covers many boards. */
export const designOf = ({ maker, model, product, board }: NamedDigest) => [maker, model, product, board];
