import type { Inventory } from "../../machine/inventory.js";
import { mainBoard, mainChassis } from "./enclosure.js";

/** The strings in which hypervisors and clouds name themselves. One may be in several places. */
function telltaleStrings(inventory: Inventory) {
  const system = inventory.first("system");
  const firmware = inventory.first("firmware");
  const board = mainBoard(inventory);
  const chassis = mainChassis(inventory);
  return {
    maker: [system?.manufacturer],
    product: [system?.product_name],
    serialNumber: [system?.serial_number],
    firmwareVendor: [firmware?.vendor],
    firmwareVersion: [firmware?.version],
    boardMaker: [board?.manufacturer],
    boardProduct: [board?.product_name],
    chassisMaker: [chassis?.manufacturer],
    assetTag: [chassis?.asset_tag],
    partMaker: [inventory.first("processor")?.manufacturer, inventory.first("memory_device")?.manufacturer],
    machineType: [system?.version, board?.version, chassis?.version, inventory.first("processor")?.version],
  };
}

type Place = keyof ReturnType<typeof telltaleStrings>;

/** A name, and the patterns that must all match for it. */
export type Sign = [name: string, patterns: Partial<Record<Place, RegExp>>];

/** The name of the first sign that the table shows. */
export function firstNamed(signs: readonly Sign[], inventory: Inventory): string | undefined {
  const strings = telltaleStrings(inventory);
  const matches = ([place, pattern]: [string, RegExp]) =>
    strings[place as Place].some((text) => pattern.test(text?.slice(0, 200) ?? ""));
  return signs.find(([, patterns]) => Object.entries(patterns).every(matches))?.[0];
}
