import type { MemoryDeviceAttributes, MemoryModule, PhysicalMemoryArray } from "../../generated/document.js";
import type { Facts } from "../../generated/facts.js";
import type { Inventory } from "../../machine/inventory.js";
import { arraysBySlot, ramArrays, systemMemorySlots, total } from "../../machine/memory.js";
import { partNumberOf } from "./part-numbers.js";

export type Module = Facts["memory"]["modules"][number];

/** A place for memory, used or empty. */
export interface MemorySlot extends MemoryDeviceAttributes {
  /** Whether the form factor is a code that has no name, or had none in the dmidecode that printed it. */
  hasUnnamedForm?: boolean | undefined;
  /** Whether it comes from a record of the obsolete type 6. */
  isObsolete?: boolean;
  array?: PhysicalMemoryArray | undefined;
}

/** LPDDR comes on no module but a CAMM, though firmware often leaves DIMM or SODIMM as its form. */
export const isLowPower = ({ type }: MemoryDeviceAttributes): boolean => type?.startsWith("LPDDR") ?? false;

/** Atom tablets and sticks say this of the chips on their boards. A real module that claims 8 bits has a part number. */
export function isTabletMemory(device: MemoryDeviceAttributes): boolean {
  const { type, total_width_bits: all, data_width_bits: data } = device;
  return type === "DDR3" && all === 8 && data === 64 && partNumberOf(device) === null;
}

/** Boards from before SMBIOS 2.1 have only the obsolete records, which describe sockets. */
function asSlot({ attributes }: MemoryModule): MemorySlot {
  return {
    installed: attributes.installed,
    locator: attributes.socket_designation,
    size_bytes: attributes.installed_size_bytes,
    isObsolete: true,
  };
}

/** Every place for the system's memory, in table order. */
export function memorySlots(inventory: Inventory): MemorySlot[] {
  const devices = [...arraysBySlot(inventory)].map(([device, array]) => ({
    ...device.attributes,
    hasUnnamedForm: device.diagnostics?.some(({ key }) => key === "form_factor"),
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
export function detailsOf({ type, type_detail }: MemorySlot): readonly string[] {
  const isNoise = type?.includes("DDR") && type_detail?.includes("EDO");
  return isNoise ? [] : (type_detail ?? []);
}
