import { groupBy } from "../../machine/inventory.js";
import type { MachineContext } from "../context.js";
import { socketsOf } from "./processor-sockets.js";
import type { MemorySlot } from "./slots.js";
import type { MountedSlot } from "./soldered.js";

/** A memory slot with the processor socket that it hangs on, and its channel. */
export interface PlacedSlot extends MountedSlot {
  socket: number | null;
  channel: string | null;
}

// ChannelA-DIMM0, P0 CHANNEL B, P0_Node0_Channel3_Dimm0, CPU0 CH7 D1, P0-ChD-DIMM0, Controller0ChannelADimm0
const namedChannel = /(?:[Cc]hannel|CHAN(?:NEL)?\b|CHANNEL|(?<![A-Za-z])C[Hh])[ _-]?([A-Z](?![a-z]|[A-CE-Z])|\d\d?)/;
// DIMM_A1, P1-DIMMB2, CPU1 DIMM A0, DIMM_P0_C1
const channelLetter = /(?:DIMM|Dimm)[ _-]?(?:P\d_)?([A-Z])\d(?!\d)/;
const mostSlotsPerChannel = 3;

/** A letter in the slots' names is the channel, unless all have the same one or too many share it, as Dell's do. */
function hasChannelLetters(slotsOfSocket: readonly MemorySlot[]): boolean {
  const lettered = slotsOfSocket.filter(({ locator }) => channelLetter.test(locator ?? ""));
  const byChannel = [...groupBy(lettered, ({ locator }) => channelLetter.exec(locator ?? "")?.[1]).values()];
  return byChannel.length > 1 && byChannel.every(({ length }) => length <= mostSlotsPerChannel);
}

/** The locator comes first, since it is what is printed on the board. */
function channelOf({ locator, bank_locator }: MemorySlot, isLettered: boolean): string | null {
  const found =
    namedChannel.exec(locator ?? "") ??
    (isLettered ? channelLetter.exec(locator ?? "") : null) ??
    namedChannel.exec(bank_locator ?? "");
  return found?.[1] ?? null;
}

/** `populated` says of each processor socket whether it holds a processor. It is empty if the sockets are not known. */
export function placed(
  slots: readonly MountedSlot[],
  populated: readonly boolean[],
  machine: MachineContext,
): PlacedSlot[] {
  const sockets = socketsOf(slots, populated, machine);
  const withSockets = slots.map((slot, index) => ({ ...slot, socket: sockets?.[index] ?? null }));
  const bySocket = [...groupBy(withSockets, ({ socket }) => socket)];
  const isLettered = new Map(bySocket.map(([socket, own]) => [socket, hasChannelLetters(own)]));
  return withSockets.map((slot) => ({ ...slot, channel: channelOf(slot, isLettered.get(slot.socket) ?? false) }));
}
