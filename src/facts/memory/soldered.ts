import type { Inventory } from "../../machine/inventory.js";
import { isPortable, isSurelyPortable, type MachineContext } from "../context.js";
import type { Objection } from "../doubts.js";
import { isChip, isRetailModule, isUsedOnBoards, partNumberOf } from "./part-numbers.js";
import { isLowPower, isTabletMemory, type MemorySlot } from "./slots.js";

export interface MountedSlot extends MemorySlot {
  /** Null where the table does not show it. */
  soldered: boolean | null;
}

// Motherboard, System Board Memory, Bottom - on board, Bottom-OnBoard 1, Soldered Down
const onBoardLocator =
  /^(?:mother ?board|system board memory|mainboard)(?: \(\w+\))?$|\bon[ -]?board|solder|memory down/i;
/** Intel's servers call a socket on the main board `ONBOARD DIMM_A1`, as against one on a riser. */
const socketOnBoard = /^ONBOARD DIMM_[A-Z]\d$/;
/** Intel's reference firmware for laptops adds a DIMM's number only where there is a socket. */
const channelWithoutDimm = /^Controller\d-Channel[A-Z]$/;
/** Every MacBook Air, and the MacBooks and MacBook Pros with a Retina display. */
const solderedMac = /^MacBook(?:Air\d|Pro[1-9]\d,|(?:8|9|10),)/;

const isCamm = ({ form_factor, locator }: MemorySlot) => form_factor === "CAMM" || /CAMM/i.test(locator ?? "");

/** SMBIOS had no code for a CAMM before 3.8, so firmware says Other, and older dmidecode has no name for the code. */
function mayBeCamm({ type, form_factor, locator, hasUnnamedForm }: MemorySlot): boolean {
  const isOtherInSocket = form_factor === "Other" && /-DIMM\d$/.test(locator ?? "");
  return type === "LPDDR5" && (isOtherInSocket || hasUnnamedForm === true);
}

function isOnBoardByName({ locator }: MemorySlot, machine: MachineContext): boolean {
  const name = locator ?? "";
  if (solderedMac.test(machine.inventory.first("system")?.product_name ?? "")) return true;
  if (isSurelyPortable(machine) && channelWithoutDimm.test(name)) return true;
  return onBoardLocator.test(name) && !socketOnBoard.test(name);
}

function isSoldered(slot: MemorySlot, machine: MachineContext): boolean | null {
  const { form_factor: form, type, installed } = slot;
  const partNumber = partNumberOf(slot);
  if (isCamm(slot)) return false;
  if (isOnBoardByName(slot, machine)) return true;
  if (mayBeCamm(slot)) return null;
  if (isLowPower(slot) || type?.startsWith("HBM") || form === "Die") return true;
  // Some IdeaPads swap the forms of their socket and their chips.
  if (form === "Row Of Chips") return !isRetailModule(partNumber);
  if (installed && (isTabletMemory(slot) || isChip(partNumber))) return true;
  // ThinkPads say Chip of soldered memory and of modules alike.
  return form?.endsWith("IMM") || slot.isObsolete ? false : null;
}

function isChromebook(inventory: Inventory): boolean {
  const firmware = inventory.first("firmware");
  const names = [inventory.first("system")?.manufacturer, inventory.first("system")?.family, firmware?.version];
  return firmware?.vendor === "coreboot" && names.some((name) => /^Google(?:_|$)/i.test(name ?? ""));
}

/** These makers call soldered chips a SODIMM, and give them the number of the module that has the same chips. */
const makersWithoutSigns = /^(?:LENOVO|ASUS|Acer)/i;

/** Why a module that seems to be in a socket may not be. */
function objectionTo(slot: MountedSlot, slots: readonly MountedSlot[], machine: MachineContext): Objection | undefined {
  const partNumber = partNumberOf(slot);
  if (!slot.installed || slot.soldered !== false || isRetailModule(partNumber)) return undefined;
  const code = "may_be_soldered";
  if (isChromebook(machine.inventory))
    return { code, message: "The table gives a memory module, but most Chromebooks have soldered memory." };
  const maker = machine.inventory.first("system")?.manufacturer ?? "";
  const hasNoSigns = makersWithoutSigns.test(maker) && !slots.some(({ soldered }) => soldered);
  if (!isPortable(machine) || !hasNoSigns || !isUsedOnBoards(partNumber)) return undefined;
  return {
    code,
    message: `The table gives a module ${partNumber}, but this maker often describes soldered memory so.`,
  };
}

/** The slots, each with whether its memory is soldered to the board. */
export function withSoldering(slots: readonly MemorySlot[], machine: MachineContext): MountedSlot[] {
  const mounted = slots.map((slot) => ({ ...slot, soldered: isSoldered(slot, machine) }));
  const modules = mounted.filter(({ installed }) => installed);
  return mounted.map((slot) => {
    const objection = objectionTo(slot, mounted, machine);
    if (!objection) return slot;
    machine.doubts.raise(`memory.modules.${modules.indexOf(slot)}.soldered`, false, objection);
    return { ...slot, soldered: null };
  });
}
