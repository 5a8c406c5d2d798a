import type { Facts } from "../generated/facts.js";
import rowValidator from "../generated/validators/row.validator.js";
import { valueAt } from "../output/paths.js";
import { guarded } from "../schema/guard.js";
import { type RowList, rowKeyOf } from "../schema/row-lists.js";

function entryKeys(entry: unknown, list: RowList): object {
  if (typeof entry !== "object" || entry === null) return { value: entry };
  return Object.fromEntries(Object.entries(entry).map(([key, value]) => [rowKeyOf(list, key), value]));
}

/** A row for each entry of one list in a machine's facts. */
export function rowsOf(facts: Facts, list: RowList): object[] {
  const { name, source } = facts;
  const { manufacturer_name, model, serial_number } = facts.system;
  const system = { manufacturer_name, model, serial_number };
  const entries = valueAt(facts, list.split(".")) as unknown[] | null;
  return (entries ?? []).map((entry) => guarded(rowValidator, { name, system, ...entryKeys(entry, list), source }));
}
