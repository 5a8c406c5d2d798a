import type { CompleteFacts } from "../../schema/complete.js";
import type { MachineContext } from "../context.js";
import { stockDellDates } from "../stubs.js";
import { uniqueUuid, withoutPlaceholders, withoutStockStrings } from "../values.js";
import { mainBoard, mainChassis } from "./enclosure.js";
import { firmwareFacts } from "./firmware.js";
import { manufacturerNameOf, modelOf } from "./model.js";

function uuidOf({ inventory, doubts }: MachineContext): string | null {
  const claimed = inventory.first("system")?.uuid;
  const uuid = uniqueUuid(claimed);
  if (claimed && uuid === null)
    doubts.raise("system.uuid", claimed, { code: "stock_uuid", message: "The UUID is one that many machines share." });
  return uuid;
}

function dellDate({ inventory, doubts }: MachineContext, key: keyof typeof stockDellDates): string | null {
  const date = inventory.first("dell_revisions_and_ids")?.[key] ?? null;
  if (date === null || !stockDellDates[key].includes(date)) return date;
  const event = key === "manufacture_date_iso" ? "manufacture" : "the first start";
  const message = `The date of ${event}, ${date}, is one that many Dell machines share.`;
  doubts.raise(`system.${key}`, date, { code: "stock_date", message });
  return null;
}

/** The firmware, the system, its board and its chassis. */
export function identityFacts(
  machine: MachineContext,
): Pick<CompleteFacts, "firmware" | "system" | "baseboard" | "chassis"> {
  const { inventory, doubts } = machine;
  const firmware = firmwareFacts(machine);
  const system = withoutStockStrings(
    withoutPlaceholders(
      inventory.first("system"),
      "manufacturer",
      "product_name",
      "version",
      "serial_number",
      "sku_number",
      "family",
    ),
    "system",
    doubts,
  );
  const baseboard = withoutStockStrings(
    withoutPlaceholders(mainBoard(inventory), "manufacturer", "product_name", "version", "serial_number", "asset_tag"),
    "baseboard",
    doubts,
  );
  const chassis = withoutStockStrings(
    withoutPlaceholders(mainChassis(inventory), "manufacturer", "type", "version", "serial_number", "asset_tag"),
    "chassis",
    doubts,
  );
  // A filter may have left out a system record that names the machine better than its board does.
  const canName = inventory.whole || inventory.first("system") !== undefined;
  return {
    firmware,
    system: {
      ...system,
      uuid: uuidOf(machine),
      manufacture_date_iso: dellDate(machine, "manufacture_date_iso"),
      first_power_on_date_iso: dellDate(machine, "first_power_on_date_iso"),
      manufacturer_name: canName ? manufacturerNameOf(system, baseboard) : null,
      model: canName ? modelOf(system, baseboard) : null,
      form: machine.form,
    },
    baseboard,
    chassis: { ...chassis, height_u: mainChassis(inventory)?.height_u ?? null },
  };
}
