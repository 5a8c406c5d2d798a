import { counted } from "../../output/wording.js";
import type { Objection } from "../doubts.js";
import { isPortable, type Machine } from "../machine.js";
import type { PlacedSlot } from "./placement.js";
import { announcedSlots, isLowPower, isTabletMemory, type Slot } from "./slots.js";

type SlotRule = (slots: readonly Slot[], machine: Machine) => Objection | undefined;

const usedOf = (slots: readonly Slot[]) => slots.filter(({ installed }) => installed);

/** A memory controller that drives soldered LPDDR drives no module. Its unused channels are listed as empty slots. */
function takesNoModule(slots: readonly Slot[]): boolean {
  const used = usedOf(slots);
  return used.length > 0 && used.every((slot) => slot.soldered && (isLowPower(slot) || isTabletMemory(slot)));
}

/** The empty slots that are sockets, as far as their records tell. */
function emptySockets<Each extends Slot>(slots: readonly Each[]): Each[] {
  return takesNoModule(slots) ? [] : slots.filter(({ installed, soldered }) => !installed && !soldered);
}

/** Kits list all four slots of the chipset, on boards that have two of them and announce two. */
const moreSlotsThanAnnounced: SlotRule = (slots, { inventory }) => {
  const announced = announcedSlots(inventory);
  if (announced === null || slots.length <= announced || emptySockets(slots).length === 0) return undefined;
  const message = `The table lists ${counted(slots.length, "memory slot")}, but announces ${announced}.`;
  return { code: "more_slots_than_announced", message };
};

/** Some firmware lists only the slots in use, and some announces the chipset's slots on a board that has fewer. */
const fewerSlotsThanAnnounced: SlotRule = (slots, { inventory }) => {
  const announced = announcedSlots(inventory);
  if (announced === null || slots.length >= announced) return undefined;
  const message = `The table announces ${announced} memory slots, but lists ${slots.length}.`;
  return { code: "fewer_slots_than_announced", message };
};

/** Most laptop models that claim four slots never have a third one filled, and a ThinkPad T14 claims eight. */
const stockSlotCount: SlotRule = (slots, machine) => {
  const used = usedOf(slots);
  // Small desktops are built from the same kits, and a filtered source may lack the chassis.
  const hasLaptopMemory = used.some(({ form_factor, soldered }) => form_factor === "SODIMM" || soldered);
  const isLikeLaptop = isPortable(machine) || (hasLaptopMemory && machine.form !== "server");
  if (!isLikeLaptop || slots.length < 4 || used.length > 2) return undefined;
  const message = `The table lists ${slots.length} memory slots, but most machines of this kind that say so have fewer.`;
  return { code: "stock_slot_count", message };
};

const rules = [moreSlotsThanAnnounced, fewerSlotsThanAnnounced, stockSlotCount];

/** The slots to which a module can be added. */
export function freeSlots(slots: readonly PlacedSlot[], machine: Machine): PlacedSlot[] | null {
  // VMware lists 64 slots or more, and nobody can fill them.
  if (machine.hypervisor || usedOf(slots).length === 0) return null;
  const claimed = slots.length - usedOf(slots).length;
  const objection = takesNoModule(slots) ? undefined : rules.map((rule) => rule(slots, machine)).find(Boolean);
  if (objection) {
    machine.doubts.raise("memory.slots_free", claimed, objection);
    return null;
  }
  const free = emptySockets(slots);
  if (free.length < claimed) {
    const message = `The table lists ${counted(claimed - free.length, "empty memory slot")} where memory can only be soldered.`;
    machine.doubts.raise("memory.slots_free", claimed, { code: "empty_slots_soldered", message });
  }
  return free;
}
