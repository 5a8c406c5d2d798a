import { foldersAbove } from "../input/folders/walk.js";
import { withoutExtension } from "../input/names.js";
import type { Fleet } from "./diff.js";

/** A place in a fleet where a machine is, or should be. */
export interface Place<Member> {
  /** Undefined if it could not be read. */
  machine: Member | undefined;
  host: string | undefined;
  /** The path of its file below the folder or the archive. Empty if the fleet is one plain file. */
  file: string;
}

/** What one folder, archive or log holds. */
export interface FleetFiles<Member> {
  /** Its own name, without folders. */
  baseName: string;
  places: Place<Member>[];
  /** The paths of the archive members that hold no machine. */
  skipped: string[];
  /** Whether it is a folder of inputs. A bundle or a copy of sysfs's folder is one input. */
  isFolder: boolean;
  /** Is told why a machine cannot be paired. */
  refuse(cause: string): void;
}

/** A fleet, and the leading folders that are left off its paths to make the machines' names. */
type Side<Member> = FleetFiles<Member> & { prefix: string };

/** The fleet with each prefix that all its paths share, the longest first. An archive's top folder often has a date. */
function sidesOf<Member>(fleet: FleetFiles<Member>): Side<Member>[] {
  const files = fleet.places.filter(({ host }) => host === undefined).map(({ file }) => file);
  const first = fleet.isFolder ? "" : (files[0] ?? "");
  const shared = foldersAbove(first).filter((prefix) => files.every((file) => file.startsWith(prefix)));
  return shared.reverse().map((prefix) => ({ ...fleet, prefix }));
}

const nameOf = ({ host, file }: Omit<Place<unknown>, "machine">, { baseName, prefix }: Side<unknown>) =>
  host ?? withoutExtension(file.slice(prefix.length) || baseName);

const namesOf = (side: Side<unknown>) => side.places.map((place) => nameOf(place, side));

/** Chooses the two prefixes that give the most machines the same name in both fleets. */
function bestSides<Member>(older: FleetFiles<Member>, newer: FleetFiles<Member>): [Side<Member>, Side<Member>] {
  const choices = sidesOf(older).flatMap((oldSide) => {
    const oldNames = new Set(namesOf(oldSide));
    const pairsWith = (newSide: Side<Member>) => namesOf(newSide).filter((name) => oldNames.has(name)).length;
    return sidesOf(newer).map((newSide) => ({ oldSide, newSide, pairs: pairsWith(newSide) }));
  });
  const best = choices.reduce((first, second) => (second.pairs > first.pairs ? second : first));
  return [best.oldSide, best.newSide];
}

function fleetOf<Member>(side: Side<Member>, other: Side<Member>): Fleet<Member> {
  const fleet = new Map<string, Member | undefined>();
  function refuse(name: string, cause: string): void {
    fleet.set(name, undefined);
    side.refuse(cause);
  }

  // Not with groupBy: V8 would learn from these groups that its arrays live long, and the run would need twice the memory.
  const sharedNames = new Set<string>();
  for (const place of side.places) {
    const name = nameOf(place, side);
    if (place.machine && fleet.get(name)) sharedNames.add(name);
    fleet.set(name, fleet.get(name) ?? place.machine);
  }
  for (const name of sharedNames) refuse(name, `has several machines under the name ${name}, which cannot be paired`);
  // A machine whose file holds no table or report is not gone.
  const otherNames = new Set(namesOf(other));
  for (const file of side.skipped.filter((skipped) => skipped.startsWith(side.prefix))) {
    const name = nameOf({ host: undefined, file }, side);
    if (otherNames.has(name) && !fleet.has(name)) refuse(name, `has no table or report in ${file}`);
  }
  return fleet;
}

/** The machines of both fleets by their host's name or, without one, by their file's. */
export function fleetsOf<Member>(older: FleetFiles<Member>, newer: FleetFiles<Member>): [Fleet<Member>, Fleet<Member>] {
  const [oldSide, newSide] = bestSides(older, newer);
  return [fleetOf(oldSide, newSide), fleetOf(newSide, oldSide)];
}
