import { closedObject, described, type Schema } from "../fields/schema.js";
import { published, ref } from "./common.js";
import { factsSchema } from "./facts.js";
import { type RowList, rowKeyOf, rowLists } from "./row-lists.js";

/** The schema of the fact at a path such as `system.model`. */
const factAt = (path: string): Schema =>
  path.split(".").reduce((schema, key) => schema.properties?.[key] ?? {}, factsSchema());

function entryProperties(list: RowList): Record<string, Schema> {
  const { items = {} } = factAt(list);
  if (!items.properties) return { value: described("The list's entry.", items) };
  return Object.fromEntries(Object.entries(items.properties).map(([key, schema]) => [rowKeyOf(list, key), schema]));
}

/** We always write these too, but the rows that release 1.2 wrote must still fit. */
const laterKeys: Partial<Record<RowList, string[]>> = { "memory.modules": ["socket", "channel"] };

/** A row of one list: the machine, then the entry, then where the machine came from. */
export function rowSchemaOf(list: RowList): Schema {
  const system = closedObject({
    manufacturer_name: factAt("system.manufacturer_name"),
    model: factAt("system.model"),
    serial_number: factAt("system.serial_number"),
  });
  const properties = {
    name: factAt("name"),
    system: described("The machine that the entry belongs to.", system),
    ...entryProperties(list),
    source: factAt("source"),
  };
  const required = Object.keys(properties).filter((key) => !laterKeys[list]?.includes(key));
  return described(`A row of \`--rows ${list}\`.`, closedObject(properties, required));
}

export function rowSchema(): Schema {
  const definitionOf = (list: RowList) => `${list.replace(".", "_")}_row`;
  return published(
    "row",
    "Row",
    "One line of `facts --rows`: an entry of a list in the facts, with its machine.",
    { anyOf: rowLists.map((list) => ref(definitionOf(list))) },
    Object.fromEntries(rowLists.map((list) => [definitionOf(list), rowSchemaOf(list)])),
  );
}
