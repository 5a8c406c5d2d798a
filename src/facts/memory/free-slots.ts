import { counted } from "../../output/wording.js";
import { isPortable, type MachineContext } from "../context.js";
import type { Objection } from "../doubts.js";
import { isForServers } from "../processors/makers.js";
import { mainBoard } from "../system/enclosure.js";
import type { PlacedSlot } from "./placement.js";
import { announcedSlots, isLowPower, isTabletMemory } from "./slots.js";

type SlotRule = (slots: readonly PlacedSlot[], machine: MachineContext) => Objection | undefined;

const usedOf = (slots: readonly PlacedSlot[]) => slots.filter(({ installed }) => installed);

/** A memory controller that drives soldered LPDDR drives no module. Its unused channels are listed as empty slots. */
function takesNoModule(slots: readonly PlacedSlot[]): boolean {
  const used = usedOf(slots);
  return used.length > 0 && used.every((slot) => slot.soldered && (isLowPower(slot) || isTabletMemory(slot)));
}

/** The empty slots that are sockets, as far as their records tell. */
function emptySockets(slots: readonly PlacedSlot[]): PlacedSlot[] {
  return takesNoModule(slots) ? [] : slots.filter(({ installed, soldered }) => !installed && !soldered);
}

/** Reference firmware lists all four slots of the chipset, on boards that have and announce two. */
const moreSlotsThanAnnounced: SlotRule = (slots, { inventory }) => {
  const announced = announcedSlots(inventory);
  if (announced === null || slots.length <= announced || emptySockets(slots).length === 0) return undefined;
  const message = `The table lists ${counted(slots.length, "memory slot")}, but announces ${announced}.`;
  return { code: "more_slots_than_announced", message };
};

/** An odd number of records, all in use, leaves out the empty slots. Otherwise the array announces the chipset's slots. */
const fewerSlotsThanAnnounced: SlotRule = (slots, { inventory }) => {
  const announced = announcedSlots(inventory);
  const listsOnlyModules = usedOf(slots).length === slots.length && slots.length % 2 === 1;
  if (announced === null || slots.length >= announced || !listsOnlyModules) return undefined;
  const message = `The table announces ${announced} memory slots, but lists ${slots.length}.`;
  return { code: "fewer_slots_than_announced", message };
};

/** The large mobile workstations and the iMacs do have the four slots that they list. */
const linesWithFourSlots =
  /^(?:Precision [M7]|ThinkPad (?:W\d+|P[57]\d|P1[5-7])\b|ZBook (?:Fury|1[57]\b)|EliteBook \d+w|iMac)/;

function isOfLineWithFourSlots({ inventory }: MachineContext): boolean {
  const { product_name, version } = inventory.first("system") ?? {};
  return [product_name?.replace(/^HP /, ""), version].some((name) => linesWithFourSlots.test(name ?? ""));
}

/** Most laptop models that claim four slots never have a third one filled, and a ThinkPad T14 claims eight. */
const stockSlotCount: SlotRule = (slots, machine) => {
  const used = usedOf(slots);
  // Small desktops are built on the same reference designs, and a filtered source may lack the chassis.
  const hasLaptopMemory = used.some(({ form_factor, soldered }) => form_factor === "SODIMM" || soldered);
  const isServer = machine.form === "server" || isForServers(machine.inventory.first("processor")?.version);
  const isLikeLaptop = isPortable(machine) || (hasLaptopMemory && !isServer);
  if (!isLikeLaptop || slots.length < 4 || used.length > 2 || isOfLineWithFourSlots(machine)) return undefined;
  const message = `The table lists ${slots.length} memory slots, but most machines of this kind that say so have fewer.`;
  return { code: "stock_slot_count", message };
};

// Entry-level chipsets, as in H61M-S1, GA-A320M-S2H, P5G41T-M and F2A68HM-S1. MSI's Z87-G41 is none.
const chipsetForTwoSlots = /(?:H[68]1|H[1-6]10|A[356]20|A68|A5[58]M|(?<!\d-)G[34]1)(?!\d)/;
// Mini-ITX boards, as in Z97E-ITX, B550I AORUS, B450 I AORUS, ROG STRIX B550-I and Z87N-WIFI
const miniItx = /ITX|\b[ABHXZ]\d{2,3}E?(?:[ -]?I|N)\b/;

/** Firmware lists the four slots that the processor can drive, on a board that has room or wires for two. */
const boardWithTwoSlots: SlotRule = (slots, { inventory }) => {
  const board = mainBoard(inventory)?.product_name ?? "";
  const hasTwoSlots = chipsetForTwoSlots.test(board) || miniItx.test(board);
  if (!hasTwoSlots || slots.length !== 4 || usedOf(slots).length > 2) return undefined;
  const message = "The table lists 4 memory slots, but nearly all boards with such a name have 2.";
  return { code: "board_with_two_slots", message };
};

// Atom N2600, Celeron N2840, Pentium N3540, N100 and AMD's C-60. The Atoms with a C are for servers.
const atomClass = /\bAtom\b(?!.*\bC\d)|\bN\d{2,4}A?\b(?!.*-Core)|\bC-\d\d\b/;

const atomWithOneSlot: SlotRule = (slots, { inventory, form }) => {
  const processor = inventory.first("processor")?.version ?? "";
  if (form === "server") return undefined;
  if (slots.length !== 2 || emptySockets(slots).length !== 1 || !atomClass.test(processor)) return undefined;
  const message = "The table lists 2 memory slots, but most machines with such a processor have 1.";
  return { code: "atom_with_one_slot", message };
};

const rules = [moreSlotsThanAnnounced, fewerSlotsThanAnnounced, stockSlotCount, boardWithTwoSlots, atomWithOneSlot];

/** The slots to which a module can be added. */
export function freeSlots(slots: readonly PlacedSlot[], machine: MachineContext): PlacedSlot[] | null {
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
