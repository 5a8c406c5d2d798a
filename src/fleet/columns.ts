import { type Column, columnsOf } from "../output/csv.js";
import { factsSchema } from "../schema/facts.js";

/** The columns of a CSV that has a row for each machine. */
export function machineColumns(): Column[] {
  const all = columnsOf(factsSchema());
  const isSource = ({ keys }: Column) => keys[0] === "source";
  return [...all.filter(isSource), ...all.filter((column) => !isSource(column))];
}
