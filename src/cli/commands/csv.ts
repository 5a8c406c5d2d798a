import type { Layout } from "../../fields/declarations.js";
import { closedObject } from "../../fields/schema.js";
import valuesValidator from "../../generated/validators/values.validator.js";
import { type Column, cellOf, cellsOf, columnsOf, csvLine, headOf } from "../../output/csv.js";
import { allLayouts, standardLayoutOf } from "../../printers/layouts.js";
import { unknown } from "../../printers/unknown.js";
import { attributesOfLayout } from "../../schema/attributes.js";
import { sourceSchema } from "../../schema/common.js";
import { guarded } from "../../schema/guard.js";
import { chosenTypes } from "../arguments/selection.js";
import type { MachineHandler, Settings } from "../run/machine-handler.js";
import { UsageError } from "../terminal/exit-codes.js";
import { createHandler as createDecodeHandler } from "./decode.js";
import type { AnswerFormat } from "./strings.js";

// Columns come from the schemas and never from the data, so they are the same for every fleet.

const sourceColumns = columnsOf(sourceSchema, ["source"]);
const column = (key: string, name = key): Column => ({ name, keys: key.split(".") });

/** The layouts that a structure of this type or kind can have. Vendors give one number to different records. */
function layoutsOf(chosen: number | string): readonly Layout[] {
  if (typeof chosen === "string") return allLayouts.filter(({ kind }) => kind === chosen);
  if (chosen < 128) return [standardLayoutOf(chosen) ?? unknown];
  return allLayouts.filter((layout) => layout.type === chosen || layout.anyType || layout === unknown);
}

function structureColumns({ type = [], dump }: Settings["flags"]): Column[] {
  const chosen = [...chosenTypes(type)];
  const [only] = chosen;
  if (only === undefined)
    throw new UsageError(
      "Format csv needs one --type, or --string\nFor a row for each machine, run: dmidecode-json facts --format csv",
    );
  if (chosen.length > 1) {
    const names = chosen.map((each) =>
      typeof each === "number" && each < 128 ? `${each} (${layoutsOf(each)[0]?.kind})` : each,
    );
    throw new UsageError(
      `Format csv needs one --type, since each has its own columns\nGive one of: ${names.join(", ")}`,
    );
  }
  const attributes = layoutsOf(only).flatMap((layout) => columnsOf(closedObject(attributesOfLayout(layout))));
  return [
    ...sourceColumns,
    column("handle"),
    column("kind"),
    ...[...new Set(attributes.map(({ name }) => name))].map((name) => column(`attributes.${name}`, name)),
    ...(dump ? [column("raw.data"), column("raw.strings")] : []),
    // Attributes have some of these names too.
    ...["type", "unparsed", "diagnostics"].map((key) => column(key, `structure.${key}`)),
  ];
}

/** One row for an input. Where it has several answers, as for two processors, each is a line of the cell. */
const answerRow: AnswerFormat = (answers, { source }) => {
  const cells = guarded(
    valuesValidator,
    answers.map(({ value }) => value ?? null),
  ).map(cellOf);
  const cell = cells.length === 1 ? cells : [cells.some((each) => each !== "") ? cells.join("\n") : ""];
  return csvLine([...cellsOf({ source }, sourceColumns), ...cell]);
};

export function createHandler(settings: Settings): MachineHandler {
  const { flags } = settings;
  const keyword = flags.string?.[0]?.toLowerCase() ?? (flags["oem-string"] && `oem-string-${flags["oem-string"][0]}`);
  const columns = keyword ? [...sourceColumns, column(keyword)] : structureColumns(flags);
  const handler = createDecodeHandler(settings, {
    answers: answerRow,
    structure: (structure) => csvLine(cellsOf(structure, columns)),
  });
  return { ...handler, head: headOf(columns) };
}
