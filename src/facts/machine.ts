import type { Inventory } from "../machine/inventory.js";
import { Doubts } from "./doubts.js";
import { cloudOf } from "./system/cloud.js";
import { type Form, formOf } from "./system/form.js";
import { hypervisorOf } from "./system/hypervisor.js";

/** What the rules of the facts work on: the table, and what kind of machine it describes. */
export interface Machine {
  readonly inventory: Inventory;
  readonly hypervisor: string | null;
  readonly cloud: string | null;
  readonly form: Form | null;
  readonly doubts: Doubts;
}

export function machineOf(inventory: Inventory): Machine {
  const hypervisor = hypervisorOf(inventory);
  const cloud = cloudOf(inventory, hypervisor);
  return { inventory, hypervisor, cloud, form: hypervisor ? "vm" : formOf(inventory), doubts: new Doubts() };
}

export const isPortable = ({ form }: { form?: Form | null }): boolean =>
  form === "laptop" || form === "convertible" || form === "tablet";
