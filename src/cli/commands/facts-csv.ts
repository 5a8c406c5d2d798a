import { machineColumns } from "../../fleet/columns.js";
import { rowsOf } from "../../fleet/rows.js";
import { cellsOf, columnsOf, csvLine, headOf } from "../../output/csv.js";
import { rowSchemaOf } from "../../schema/row.js";
import type { RowList } from "../../schema/row-lists.js";
import type { FactsOutput } from "../run/machine-handler.js";

/** A row for each machine, or for each entry of one of its lists. */
export function csvOutput(list: RowList | undefined): FactsOutput {
  const columns = list ? columnsOf(rowSchemaOf(list)) : machineColumns();
  return {
    head: headOf(columns),
    each({ facts }, sink) {
      const rows = list ? rowsOf(facts, list) : [facts];
      sink.print(rows.map((row) => csvLine(cellsOf(row, columns))).join(""));
    },
  };
}
