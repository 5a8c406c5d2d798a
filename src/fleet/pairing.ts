import { basename } from "node:path";
import type { Fleet } from "./diff.js";
import { displayName, withoutExtension } from "../input/names.js";
import type { Sink } from "../cli/run/machine-handler.js";
import { exit } from "../cli/terminal/exit-codes.js";
import type { Entry, Operand, StoredMachine } from "../cli/commands/diff-operands.js";

/** An operand, and the folder that is left off the paths of its files to make their names. */
interface Side {
  operand: Operand;
  top: string;
}

/** The top folders that could be left off, the longest first. An archive's changes from day to day. */
function sidesOf(operand: Operand): Side[] {
  const files = operand.entries.filter(({ host }) => host === undefined).map(({ file }) => file);
  const first = operand.isFolder ? "" : (files[0] ?? "");
  const folders = [...first.matchAll(/\//g)].map(({ index }) => first.slice(0, index + 1));
  const shared = folders.filter((top) => files.every((file) => file.startsWith(top)));
  return [...shared.reverse(), ""].map((top) => ({ operand, top }));
}

const nameOf = ({ host, file }: Pick<Entry, "host" | "file">, { operand, top }: Side) =>
  host ?? withoutExtension(file.slice(top.length) || basename(operand.path));

const namesOf = (side: Side) => side.operand.entries.map((entry) => nameOf(entry, side));

/** The tops under which the most names meet. */
function bestSides(older: Operand, newer: Operand): [Side, Side] {
  let best: [Side, Side] = [
    { operand: older, top: "" },
    { operand: newer, top: "" },
  ];
  let mostPairs = -1;
  for (const oldSide of sidesOf(older)) {
    const oldNames = new Set(namesOf(oldSide));
    for (const newSide of sidesOf(newer)) {
      const pairs = namesOf(newSide).filter((name) => oldNames.has(name)).length;
      if (pairs > mostPairs) best = [oldSide, newSide];
      mostPairs = Math.max(mostPairs, pairs);
    }
  }
  return best;
}

function fleetOf(side: Side, other: Side, sink: Sink): Fleet<StoredMachine> {
  const fleet = new Map<string, StoredMachine | undefined>();
  function refuse(name: string, cause: string): void {
    fleet.set(name, undefined);
    sink.warn(`${displayName(side.operand.path)}: ${cause}`);
    sink.fail(exit.unreadable);
  }

  // Not with groupBy: V8 would learn from these groups that its arrays live long, and the run would need twice the memory.
  const sharedNames = new Set<string>();
  for (const entry of side.operand.entries) {
    const name = nameOf(entry, side);
    if (entry.machine && fleet.get(name)) sharedNames.add(name);
    fleet.set(name, fleet.get(name) ?? entry.machine);
  }
  for (const name of sharedNames) refuse(name, `has several machines under the name ${name}, which cannot be paired`);
  // A collection that failed leaves an empty file or an error message. That machine is not gone.
  const otherNames = new Set(namesOf(other));
  for (const file of side.operand.skipped.filter((skipped) => skipped.startsWith(side.top))) {
    const name = nameOf({ host: undefined, file }, side);
    if (otherNames.has(name) && !fleet.has(name)) refuse(name, `has no table or report in ${file}`);
  }
  return fleet;
}

/** The machines of both operands by their host's name or, without one, by their file's. */
export function fleetsOf(older: Operand, newer: Operand, sink: Sink): [Fleet<StoredMachine>, Fleet<StoredMachine>] {
  const [oldSide, newSide] = bestSides(older, newer);
  return [fleetOf(oldSide, newSide, sink), fleetOf(newSide, oldSide, sink)];
}
