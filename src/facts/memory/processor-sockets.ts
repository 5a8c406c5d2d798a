import type { MachineContext } from "../context.js";
import { mainBoard } from "../system/enclosure.js";
import type { MemorySlot } from "./slots.js";

// The rules that tell on which processor socket each memory slot hangs.

interface SocketRule {
  /** A number that the slot shares with its neighbours, or undefined if the rule does not apply to it. */
  groupOf(slot: MemorySlot): number | undefined;
  /** How many groups in a row one socket may have. */
  groupsPerSocket: number[];
}

/** The digits or the letter that a pattern finds, as a number that keeps their order. */
function numberIn(text: string | null | undefined, pattern: RegExp): number | undefined {
  const found = pattern
    .exec(text ?? "")
    ?.slice(1)
    .find(Boolean);
  return found === undefined ? undefined : Number.parseInt(found, 36);
}

// CPU1_DIMM_A1, PROC 2 DIMM 1, P1-DIMMA1, DIMM_P0_A0, DIMM1_CPU2, SOCKET 0 CHANNEL 1, /SYS/MB/P0, C1_DIMM0
const socketNumber = /(?<![a-z])(?:CPU|PROC(?:ESSOR)?|SOCKET|P)[ _#-]{0,2}(\d\d?)(?!\d)|^[CH](\d)_DIMM/i;

const socketInName: SocketRule[] = [
  { groupOf: ({ locator }) => numberIn(locator, socketNumber), groupsPerSocket: [1] },
  { groupOf: ({ bank_locator }) => numberIn(bank_locator, socketNumber), groupsPerSocket: [1] },
];

/** Some firmware calls a socket a node, and some calls each of its memory controllers one. */
const nodeInBank: SocketRule = {
  groupOf: ({ bank_locator }) => numberIn(bank_locator, /NODE[ _]?(\d\d?)(?!\d)/i),
  groupsPerSocket: [1, 2, 4],
};

/** Xeons with two memory controllers have an array for each. */
function arrayOfSlot(slots: readonly MemorySlot[]): SocketRule {
  const arrays = [...new Set(slots.map(({ array }) => array))];
  const places = new Map(arrays.map((array, index) => [array, index]));
  return { groupOf: ({ array }) => array && places.get(array), groupsPerSocket: [1, 2] };
}

/** A1 to A12 are on the first socket, and B1 to B12 on the second. With risers, each socket has two letters. */
const dellLetter: SocketRule = {
  groupOf: ({ locator }) => numberIn(locator, /^(?:DIMM[ _])?([A-H])\d\d?$/),
  groupsPerSocket: [1, 2],
};

/** The channels run on through the sockets: DIMM_A1 to DIMM_C2 are on the first, and DIMM_D1 to DIMM_F2 on the second. */
const channelLetter: SocketRule = {
  groupOf: ({ locator }) => numberIn(locator, /^DIMM(?:[ _]?([A-Z])\d|-\d([A-Z]))$/),
  groupsPerSocket: [3, 4, 6, 8, 12],
};

/** IBM numbers the slots of its two-socket servers straight through. Up to DDR2, their memory hung on the chipset. */
const ibmNumber: SocketRule = {
  groupOf: ({ locator, type }) => (/^DDR2?$/.test(type ?? "") ? undefined : numberIn(locator, /^DIMM ?(\d\d?)$/)),
  groupsPerSocket: [6, 8, 9, 12],
};

/** Each slot's socket, if the rule's groups fit the sockets and it puts no module on an empty one. */
function socketsBy(
  rule: SocketRule,
  slots: readonly MemorySlot[],
  populated: readonly boolean[],
): number[] | undefined {
  const numbers = slots.flatMap((slot) => rule.groupOf(slot) ?? []);
  const groups = [...new Set(numbers)].sort((first, second) => first - second);
  const perSocket = groups.length / populated.length;
  if (numbers.length < slots.length || !rule.groupsPerSocket.includes(perSocket)) return undefined;
  const sockets = numbers.map((number) => Math.floor(groups.indexOf(number) / perSocket));
  const isPossible = sockets.every((socket, index) => populated[socket] || !slots[index]?.installed);
  return isPossible ? sockets : undefined;
}

function rulesFor(slots: readonly MemorySlot[], socketCount: number, { inventory }: MachineContext): SocketRule[] {
  // Names that say the socket outright are not overruled by weaker signs, even where they name too few sockets.
  const outright = socketInName.filter(({ groupOf }) => slots.every((slot) => groupOf(slot) !== undefined));
  if (outright.length > 0) return outright;
  const makers = [inventory.first("system")?.manufacturer, mainBoard(inventory)?.manufacturer];
  const rules = [nodeInBank, arrayOfSlot(slots)];
  // Where a name is used twice, its letter or number starts again at each socket.
  if (new Set(slots.map(({ locator }) => locator)).size < slots.length) return rules;
  if (makers.some((maker) => maker?.startsWith("Dell"))) rules.push(dellLetter);
  if (makers.includes("IBM") && socketCount === 2) rules.push(ibmNumber);
  return [...rules, channelLetter];
}

/** The socket of each slot, counted from 0, or undefined if the table does not show them. */
export function socketsOf(
  slots: readonly MemorySlot[],
  populated: readonly boolean[],
  machine: MachineContext,
): number[] | undefined {
  if (populated.length === 1) return slots.map(() => 0);
  // A guest's modules are made up, and fully buffered modules hang on the chipset.
  const isFullyBuffered = slots.some(({ type, form_factor }) => type?.endsWith("FB-DIMM") || form_factor === "FB-DIMM");
  if (machine.hypervisor || isFullyBuffered) return undefined;
  return rulesFor(slots, populated.length, machine)
    .map((rule) => socketsBy(rule, slots, populated))
    .find(Boolean);
}
