import type { ProcessorAttributes } from "../../generated/document.js";
import { groupBy } from "../../machine/inventory.js";
import { total } from "../../machine/memory.js";
import { isSurelyPortable, type MachineContext } from "../context.js";
import type { Objection } from "../doubts.js";
import { mainChassis } from "../system/enclosure.js";
import { withoutPlaceholder } from "../values.js";
import { isForServers } from "./makers.js";

/** What a rule makes of the processor records, and why. */
export interface Correction extends Objection {
  sockets: ProcessorAttributes[];
  /** Whether `sockets` holds only the totals, because the table does not show how they are divided. */
  hasUnknownSockets?: boolean;
}

/** Gives undefined if it has nothing to correct. */
export type ProcessorRule = (sockets: ProcessorAttributes[], machine: MachineContext) => Correction | undefined;

/** Some hypervisors list spare sockets as populated but disabled. Some boards say the same, or worse, of their only one. */
export function runningIn(sockets: ProcessorAttributes[]): ProcessorAttributes[] {
  const populated = sockets.filter(({ status }) => status?.populated);
  const enabled = populated.filter(({ status }) => !status?.state?.startsWith("Disabled"));
  if (enabled.length > 0) return enabled;
  return populated.length > 0 || sockets.length > 1 ? populated : sockets;
}

/** One record for several that describe the same socket. If each counts one core, that is not the socket's count. */
function merged(records: ProcessorAttributes[]): ProcessorAttributes {
  const running = runningIn(records);
  const [first = {}] = running.length > 0 ? running : records;
  const countsItself = running.length > 1 && first.core_count === 1;
  return countsItself ? { ...first, core_count: null, core_enabled: null, thread_count: null } : first;
}

// The ends of the Mac Pro's "CPU-A (03)" and "CPU-B ( 1 )", and of HP's "XU1 PROCESSOR 2"
const coreNumber = /(?<=^CPU-[A-Z]) \([ \d]+\)$|(?<=^XU\d PROCESSOR) \d$/;

const socketName = ({ socket_designation: name }: ProcessorAttributes) =>
  withoutPlaceholder(name)?.replace(coreNumber, "");

/**
 * Apple, and Award's BIOS of about 2005, repeat a record for each core or thread, and give no counts. The boards that
 * give two real sockets one name have counts in each record, or else a processor that is made for several sockets.
 */
function areOneSocket(records: ProcessorAttributes[], { inventory, form }: MachineContext): boolean {
  const isApple = inventory.first("system")?.manufacturer?.startsWith("Apple");
  if (isApple || records.some(({ socket_designation: name }) => coreNumber.test(name ?? ""))) return true;
  const mayBeSeveral = form === "server" || records.some(({ version }) => isForServers(version));
  return !mayBeSeveral && records.every(({ core_count }) => !core_count);
}

export const recordPerCore: ProcessorRule = (records, machine) => {
  // Guests have rules of their own.
  if (machine.hypervisor) return undefined;
  const sockets = [...groupBy(records, socketName)].flatMap(([name, group]) =>
    name !== undefined && areOneSocket(group, machine) ? [merged(group)] : group,
  );
  if (sockets.length === records.length) return undefined;
  const message = `The table lists ${records.length} processors, but those are cores or threads.`;
  return { code: "record_per_core", message, sockets };
};

const isArm = ({ family }: ProcessorAttributes) => family?.startsWith("ARM") ?? false;

/** The smallest Arm chip that is made for boards with several sockets has this many cores. */
const fewestCoresOfArmSocket = 16;

/** A chip with big and little cores often has a record for each cluster of them. */
export const recordPerCluster: ProcessorRule = (records, { hypervisor }) => {
  const isCluster = (record: ProcessorAttributes) =>
    isArm(record) && (record.core_count ?? fewestCoresOfArmSocket) < fewestCoresOfArmSocket;
  if (hypervisor || records.length < 2 || !records.every(isCluster)) return undefined;
  const running = runningIn(records);
  const sumOf = (key: "core_count" | "core_enabled" | "thread_count") => total(running.map((record) => record[key]));
  const chip = {
    ...running[0],
    core_count: sumOf("core_count"),
    core_enabled: sumOf("core_enabled"),
    thread_count: sumOf("thread_count"),
  };
  const message = `The table lists ${records.length} processors, but those are the clusters of one chip.`;
  return { code: "record_per_cluster", message, sockets: [chip] };
};

/** No laptop or all-in-one has two sockets. AMD's reference firmware adds a second processor record. */
export const secondSocketInPortable: ProcessorRule = (records, machine) => {
  const hasOneSocket = isSurelyPortable(machine) || mainChassis(machine.inventory)?.type === "All In One";
  if (records.length < 2 || !hasOneSocket || machine.hypervisor) return undefined;
  const message = `The table lists ${records.length} processor sockets, but a machine of this form has one.`;
  return { code: "second_socket_in_portable", message, sockets: [merged(records)] };
};
