import type { ProcessorAttributes } from "../../generated/document.js";
import { total } from "../../machine/memory.js";
import { compareVersions } from "../../machine/versions.js";
import type { CompleteFacts } from "../../schema/complete.js";
import type { MachineContext } from "../context.js";
import { componentVersion } from "../management-engine.js";
import { countRules } from "./counts.js";
import { guestRules } from "./guests.js";
import { processorMakerOf } from "./makers.js";
import { modelsOf } from "./names.js";
import { recordPerCluster, recordPerCore, runningIn, secondSocketInPortable } from "./sockets.js";

/** In order: a later rule sees what the earlier ones have left. */
const rules = [recordPerCluster, recordPerCore, secondSocketInPortable, ...guestRules, ...countRules];

const countKeys = ["sockets", "populated", "cores", "cores_enabled", "threads"] as const;
type Counts = Pick<CompleteFacts["processors"], (typeof countKeys)[number]>;

function countsOf(sockets: ProcessorAttributes[]): Counts {
  const running = runningIn(sockets);
  return {
    sockets: sockets.length || null,
    populated: sockets.some(({ status }) => status) ? running.length : null,
    cores: total(running.map((processor) => processor.core_count)),
    cores_enabled: total(running.map((processor) => processor.core_enabled)),
    threads: total(running.map((processor) => processor.thread_count)),
  };
}

/** The sockets and their counts after every rule, with a doubt for each count that a rule has changed. */
function afterRules(
  records: ProcessorAttributes[],
  machine: MachineContext,
): { sockets: ProcessorAttributes[]; counts: Counts } {
  const claimed = countsOf(records);
  let sockets = records;
  let counts = claimed;
  for (const rule of rules) {
    const correction = rule(sockets, machine);
    if (!correction) continue;
    const unknown = correction.hasUnknownSockets && { sockets: null, populated: null };
    const corrected = { ...countsOf(correction.sockets), ...unknown };
    for (const key of countKeys)
      if (corrected[key] !== counts[key]) machine.doubts.raise(`processors.${key}`, claimed[key], correction);
    sockets = correction.sockets;
    counts = corrected;
  }
  return { sockets, counts };
}

/** Whether each socket holds a processor, in the order of their names. Some tables list CPU 2 before CPU 1. */
function populationOf(sockets: ProcessorAttributes[]): boolean[] {
  const running = new Set(runningIn(sockets));
  const nameOf = ({ socket_designation: name }: ProcessorAttributes) => name ?? "";
  const inOrder = sockets.toSorted((first, second) => compareVersions(nameOf(first), nameOf(second)));
  return inOrder.map((socket) => running.has(socket));
}

export function processorsOf(machine: MachineContext): { facts: CompleteFacts["processors"]; populated: boolean[] } {
  const { inventory } = machine;
  const records = inventory
    .all("processor")
    .map(({ attributes }) => attributes)
    .filter(({ type }) => !type || type === "Central Processor" || type === "Other");
  const running = runningIn(records);
  // The rest of a source that is cut short may hold another socket.
  const { sockets, counts } = afterRules(inventory.cutShort ? [] : records, machine);
  const facts = {
    ...counts,
    models: modelsOf(running),
    microcode_at_boot: componentVersion(inventory, "microcode"),
    manufacturer_name: running.map(processorMakerOf).find((name) => name !== null) ?? null,
    family: running.map(({ family }) => family).find((family) => family && family !== "Other") ?? null,
  };
  return { facts, populated: counts.sockets === null ? [] : populationOf(sockets) };
}
