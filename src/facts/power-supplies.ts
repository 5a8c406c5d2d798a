import type { AttributesOf, Inventory } from "../machine/inventory.js";
import type { CompleteFacts } from "../schema/complete.js";
import { isStockString } from "./stubs.js";
import { withoutPlaceholder } from "./values.js";

/** The sample record of Phoenix's reference firmware reads like a real one. */
const sampleMaker = "PC POwer & Cooling, INC";

function stringOf(
  supply: AttributesOf<"system_power_supply">,
  key: "name" | "location" | "manufacturer" | "model_part_number" | "serial_number",
) {
  const text = withoutPlaceholder(supply[key]);
  return text === null || isStockString(text, key) || supply.manufacturer === sampleMaker ? null : text;
}

export function powerSupplyFacts(inventory: Inventory): CompleteFacts["power_supplies"] {
  return inventory.all("system_power_supply").flatMap(({ attributes: supply }) => {
    const strings = {
      name: stringOf(supply, "name"),
      location: stringOf(supply, "location"),
      manufacturer: stringOf(supply, "manufacturer"),
      model_part_number: stringOf(supply, "model_part_number"),
      serial_number: stringOf(supply, "serial_number"),
    };
    // The capacity and the state of a record with only placeholders are defaults too, such as 75 W in a server.
    if (Object.values(strings).every((text) => text === null)) return [];
    return {
      ...strings,
      max_power_capacity_mw: supply.max_power_capacity_mw || null,
      present: supply.status?.present ?? null,
      plugged: supply.plugged ?? null,
    };
  });
}
