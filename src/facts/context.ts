import type { Inventory } from "../machine/inventory.js";
import { Doubts } from "./doubts.js";
import { cloudOf } from "./system/cloud.js";
import { type Form, guessedForm, statedForm } from "./system/form.js";
import { hypervisorOf } from "./system/hypervisor.js";

/** What the rules of the facts work on: the table, and what kind of machine it describes. */
export interface MachineContext {
  readonly inventory: Inventory;
  readonly hypervisor: string | null;
  readonly cloud: string | null;
  readonly form: Form | null;
  /** Whether the form is inferred from the parts. Such a guess must not overrule what the table states. */
  readonly isFormGuessed: boolean;
  readonly doubts: Doubts;
}

export function contextOf(inventory: Inventory): MachineContext {
  const hypervisor = hypervisorOf(inventory);
  const cloud = cloudOf(inventory, hypervisor);
  const stated = hypervisor ? "vm" : statedForm(inventory);
  const form = stated ?? guessedForm(inventory) ?? null;
  return { inventory, hypervisor, cloud, form, isFormGuessed: stated === undefined, doubts: new Doubts() };
}

export const isPortable = ({ form }: { form?: Form | null }): boolean =>
  form === "laptop" || form === "convertible" || form === "tablet";

export const isSurelyPortable = (machine: MachineContext): boolean => isPortable(machine) && !machine.isFormGuessed;
