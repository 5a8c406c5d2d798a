import { groupBy } from "../../machine/inventory.js";
import { compareVersions, seriesOf } from "../../machine/versions.js";
import { alike, designOf, type Group, largestFirst, type NamedDigest } from "./groups.js";

const dateOf = ({ firmware }: NamedDigest) => firmware.date ?? "";
const releaseOf = ({ firmware }: NamedDigest) => firmware.release ?? "";

const byAge = (first: NamedDigest, second: NamedDigest) =>
  dateOf(first).localeCompare(dateOf(second), "en") || compareVersions(releaseOf(first), releaseOf(second));

/** Makers forget to change a date, and give an old version a new one, so both must agree. */
const isBehind = (machine: NamedDigest, peer: NamedDigest) =>
  dateOf(machine) < dateOf(peer) && compareVersions(releaseOf(machine), releaseOf(peer)) < 0;

function messageFor({ maker, model, board, firmware, name }: NamedDigest): string {
  const onBoard = board && !model?.includes(board) && !board.includes(model ?? "") ? `, board ${board}` : "";
  return `${maker} ${model}${onBoard}: the firmware is older than ${firmware.release} of ${firmware.date}, which ${name} has.`;
}

/** Each machine that is behind, under the newest peer that it is behind. The oldest comes first. */
function behindTheirPeers(peers: readonly NamedDigest[]): Group[] {
  const oldestFirst = peers.toSorted(byAge);
  const releases = alike(oldestFirst, ({ firmware }) => firmware).map(([first]) => first);
  const byPeerAhead = groupBy(oldestFirst, (machine) => releases.findLast((peer) => isBehind(machine, peer)));
  return [...byPeerAhead].flatMap(([ahead, machines]) => (ahead ? { message: messageFor(ahead), machines } : []));
}

// Small makers leave a reference design's name on unrelated machines: AMI Aptio CRB, Intel SKYBAY, Intel X99
const referenceDesign = /\bCRB\b|^(?:AMI|Insyde) |^(?:Intel|AMD) (?:.*(?:bay|trail|lake|river)|[A-Z]\d\d)$/i;

/** A virtual machine's firmware comes with its hypervisor. */
function hasComparableFirmware({ maker, model, form, firmware }: NamedDigest): boolean {
  if (!maker || !model || !firmware.date || !firmware.release) return false;
  return form !== "vm" && !referenceDesign.test(`${maker} ${model}`);
}

export function firmwareBehind(machines: readonly NamedDigest[]): Group[] {
  const comparable = machines.filter(hasComparableFirmware);
  const groups = alike(comparable, (machine) => [
    designOf(machine),
    machine.firmware.vendor,
    seriesOf(releaseOf(machine)),
  ]);
  return largestFirst(groups.flatMap(behindTheirPeers));
}
