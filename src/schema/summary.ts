import { anyString, arrayOf, closedObject, described, naturalNumber, nullable, type Schema } from "../fields/schema.js";
import { optionalString, published, snakeCase, versionProperty } from "./common.js";

const text = (description: string) => described(description, optionalString);
const number = (description: string) => described(description, nullable(naturalNumber));
const count = (description: string) => described(description, naturalNumber);

function countsBy(description: string, keys: Record<string, Schema>, counted = "machines"): Schema {
  const entry = closedObject({ ...keys, count: count(`How many ${counted} there are of this kind.`) });
  return described(`${description}, the most common first. Null means that the table does not say.`, arrayOf(entry));
}

const manufacturerName = text("As `system.manufacturer_name` in the facts.");

const attention = closedObject({
  code: described(
    "`shared_serial_number`, `shared_uuid`, `firmware_behind`, `unbalanced_memory`, `mixed_modules` or `memory_below_rated_speed`. Later releases may add more.",
    snakeCase,
  ),
  message: described("What these machines have in common, in words that may change between releases.", anyString),
  machines: described(
    "The `name` of each. One whose name is not its own alone is called by its file, or else by its place in the input.",
    arrayOf(anyString),
  ),
});

export function summarySchema(): Schema {
  return published(
    "summary",
    "Summary",
    "Many machines at a glance, as `facts --summary` prints them.",
    closedObject({
      schema_version: versionProperty,
      machines: count("How many machines were read."),
      unreadable: count("How many inputs, or machines in them, could not be read."),
      memory: described(
        "The RAM of all machines.",
        closedObject({
          total_bytes: count("The sum of the totals that are known."),
          machines_unknown: count("How many machines have no known total, and so are not in the sum."),
        }),
      ),
      manufacturers: countsBy("The machines by their maker", { manufacturer_name: manufacturerName }),
      models: countsBy("The machines by their model", {
        manufacturer_name: manufacturerName,
        model: text("As `system.model` in the facts."),
      }),
      forms: countsBy("The machines by their form", { form: text("As `system.form` in the facts.") }),
      processors: countsBy("The machines by the model of their processors", {
        model: text(
          "An entry of `processors.models` in the facts, or else the family, as in `Intel Core 2 Duo (model not known)`. A machine with two models counts for both.",
        ),
      }),
      modules: countsBy(
        "The memory modules by their size, type and rated speed",
        {
          size_bytes: number("The size of one module."),
          type: text("The kind of memory, such as `DDR5`."),
          speed_mts: number("The highest speed that it supports."),
        },
        "modules",
      ),
      attention: described(
        "What an operator may want to act on, the most pressing first. A code has an entry for each group of machines.",
        arrayOf(attention),
      ),
    }),
  );
}
