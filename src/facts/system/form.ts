import type { AttributesOf, Inventory } from "../../machine/inventory.js";
import type { CompleteFacts } from "../../schema/complete.js";
import { isForServers } from "../processors/makers.js";
import { hasIpmiRecord } from "../stubs.js";
import { mainChassis } from "./enclosure.js";

export type Form = NonNullable<CompleteFacts["system"]["form"]>;
type ChassisType = NonNullable<AttributesOf<"chassis">["type"]>;

const chassisTypes: [Form, ChassisType[]][] = [
  ["laptop", ["Portable", "Laptop", "Notebook", "Sub Notebook"]],
  ["convertible", ["Convertible"]],
  ["tablet", ["Tablet", "Detachable", "Hand Held"]],
  ["server", ["Main Server Chassis", "Rack Mount Chassis", "Blade", "Blade Enclosure", "Multi-system"]],
  ["embedded", ["IoT Gateway", "Embedded PC", "Compact PCI", "Advanced TCA"]],
  [
    "desktop",
    [
      "Desktop",
      "Low Profile Desktop",
      "Pizza Box",
      "Mini Tower",
      "Tower",
      "All In One",
      "Space-saving",
      "Lunch Box",
      "Sealed-case PC",
      "Mini PC",
      "Stick PC",
    ],
  ],
];

/** Apple and Microsoft give these the chassis of a laptop, and tower servers have the chassis of a desktop. */
const productLines: [Form, RegExp][] = [
  ["desktop", /^(?:iMac|Macmini|MacPro|Surface Studio)/],
  ["tablet", /^Surface (?!Laptop|Hub)/],
  ["server", /^(?:PowerEdge|ProLiant|PRIMERGY|ThinkSystem|ThinkServer)|\bServer\b/],
];

function formByName(inventory: Inventory): Form | undefined {
  const product = inventory.first("system")?.product_name ?? "";
  return productLines.find(([, line]) => line.test(product))?.[0];
}

function formByChassis(inventory: Inventory): Form | undefined {
  const type = mainChassis(inventory)?.type;
  return type ? chassisTypes.find(([, types]) => types.includes(type))?.[0] : undefined;
}

/** For a chassis of the type Other or Unknown. A battery cannot overrule a known type: desktops have stubs of one. */
export function guessedForm(inventory: Inventory): Form | undefined {
  if (!mainChassis(inventory)) return undefined;
  if (hasIpmiRecord(inventory)) return "server";
  // Some small server boards take SODIMMs.
  if (isForServers(inventory.first("processor")?.version)) return undefined;
  const hasLaptopMemory = inventory.all("memory_device").some(({ attributes }) => attributes.form_factor === "SODIMM");
  return hasLaptopMemory || inventory.all("portable_battery").length > 0 ? "laptop" : undefined;
}

/** The form that the table of a physical machine states. */
export const statedForm = (inventory: Inventory): Form | undefined => formByName(inventory) ?? formByChassis(inventory);
