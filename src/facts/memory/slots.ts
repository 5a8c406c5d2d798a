import type {
  MemoryDevice,
  MemoryDeviceAttributes,
  MemoryModule,
  PhysicalMemoryArray,
} from "../../generated/document.js";
import type { Inventory } from "../../machine/inventory.js";
import { arraysBySlot, ramArrays, systemMemorySlots, total } from "../../machine/memory.js";
import { isChip, partNumberOf } from "./part-numbers.js";

/** A place for memory, used or empty. */
export interface Slot extends MemoryDeviceAttributes {
  /** Null where the table does not say. */
  soldered: boolean | null;
  array?: PhysicalMemoryArray | undefined;
}

// Motherboard, System Board Memory, Bottom - on board, Bottom-OnBoard 1, Soldered Down
const onBoardLocator =
  /^(?:mother ?board|system board memory|mainboard)(?: \(\w+\))?$|\bon[ -]?board|solder|memory down/i;

const isCamm = ({ form_factor, locator }: MemoryDeviceAttributes) =>
  form_factor === "CAMM" || /CAMM/i.test(locator ?? "");

/** LPDDR comes on no module but a CAMM, though firmware often leaves DIMM or SODIMM as its form. */
export const isLowPower = ({ type }: MemoryDeviceAttributes): boolean => type?.startsWith("LPDDR") ?? false;

/** Atom tablets and sticks say this of the chips on their boards. A real module that claims 8 bits has a part number. */
export function isTabletMemory(device: MemoryDeviceAttributes): boolean {
  const { type, total_width_bits: all, data_width_bits: data } = device;
  return type === "DDR3" && all === 8 && data === 64 && partNumberOf(device) === null;
}

function isSoldered({ attributes, diagnostics }: MemoryDevice): boolean | null {
  const { form_factor: form, locator, type, installed } = attributes;
  if (isCamm(attributes)) return false;
  if (form === "Row Of Chips" || form === "Die" || onBoardLocator.test(locator ?? "")) return true;
  // dmidecode had no name for CAMM before 3.7.
  const mayBeCamm = type === "LPDDR5" && diagnostics?.some(({ key }) => key === "form_factor");
  if (mayBeCamm) return null;
  if (isLowPower(attributes) || type?.startsWith("HBM")) return true;
  if (installed && (isTabletMemory(attributes) || isChip(partNumberOf(attributes)))) return true;
  // ThinkPads say Chip of soldered memory and of modules alike.
  return form?.endsWith("IMM") ? false : null;
}

/** Boards from before SMBIOS 2.1 have only the obsolete records, which describe sockets. */
function asSlot({ attributes }: MemoryModule): Slot {
  return {
    installed: attributes.installed,
    locator: attributes.socket_designation,
    size_bytes: attributes.installed_size_bytes,
    soldered: false,
  };
}

/** Every place for the system's memory, in table order. */
export function memorySlots(inventory: Inventory): Slot[] {
  const devices = [...arraysBySlot(inventory)].map(([device, array]) => ({
    ...device.attributes,
    soldered: isSoldered(device),
    array,
  }));
  if (devices.length > 0) return devices;
  return inventory
    .all("memory_module")
    .map(asSlot)
    .filter((slot) => slot.installed !== undefined);
}

/** How many slots the arrays say that they have. */
export const announcedSlots = (inventory: Inventory): number | null =>
  total(ramArrays(inventory).map(({ attributes }) => attributes.number_of_devices));

/** A report that is cut off, or has lost a line, may lack a module. */
export function mayLackSlots(inventory: Inventory): boolean {
  const expected = announcedSlots(inventory) ?? Number.POSITIVE_INFINITY;
  return (
    inventory.cutShort ||
    (inventory.broken && systemMemorySlots(inventory).length < expected) ||
    inventory.all("memory_device").some(({ attributes, unparsed }) => unparsed && attributes.installed === undefined)
  );
}

/** The bits of the type detail, unless they are noise: one laptop's DDR3 is also EDO, a cache and non-volatile. */
export function detailsOf({ type, type_detail }: Slot): readonly string[] {
  const isNoise = type?.includes("DDR") && type_detail?.includes("EDO");
  return isNoise ? [] : (type_detail ?? []);
}
