import type { ProcessorAttributes } from "../../generated/document.js";
import { counted } from "../../output/wording.js";
import type { MachineContext } from "../context.js";
import { mainChassis } from "../system/enclosure.js";
import { type CountRule, onEachProcessor } from "./counts.js";
import { type ProcessorRule, runningIn } from "./sockets.js";

// Hypervisors fill the processor records by conventions of their own. The true counts are those of lscpu in the guest.

const hypervisorsWithRecordPerVcpu = ["xen", "google", "hyperv"];

/** These records have no counts, and do not show how the vCPUs are grouped into cores and sockets. */
const recordPerVcpu: ProcessorRule = (records, { hypervisor }) => {
  const hasCounts = records.some(({ core_count, thread_count }) => core_count || thread_count);
  if (records.length === 0 || hasCounts || !hypervisorsWithRecordPerVcpu.includes(hypervisor ?? "")) return undefined;
  const running = runningIn(records);
  const threads = running.length;
  const cores = threads === 1 ? 1 : null;
  return {
    code: "record_per_vcpu",
    message: `The table lists ${counted(threads, "processor")} without counts, as this hypervisor does for each vCPU.`,
    sockets: [{ ...running[0], core_count: cores, core_enabled: cores, thread_count: threads }],
    hasUnknownSockets: threads > 1,
  };
};

/** Every UpCloud guest has 128 cores in its table. */
const hotPlugLimit: CountRule = (_, { cloud }) => {
  if (cloud !== "upcloud") return undefined;
  return {
    code: "hot_plug_limit",
    message: "The table gives the most processors that this guest can be given, and not those that it has.",
    counts: { core_count: null, core_enabled: null, thread_count: null },
  };
};

/** Older Hyper-V has the vCPUs as the enabled cores, and the threads of one core as the thread count. */
const threadsAsCores: CountRule = (processor, { hypervisor }) => {
  const { core_enabled: vcpus, thread_count: threadsPerCore, thread_enabled: enabledThreads } = processor;
  if (hypervisor !== "hyperv" || !vcpus || !threadsPerCore) return undefined;
  const code = "threads_as_cores";
  if (threadsPerCore < vcpus && vcpus % threadsPerCore === 0) {
    const cores = vcpus / threadsPerCore;
    const message = `The table gives ${vcpus} enabled cores, but those are threads, ${threadsPerCore} to a core.`;
    return { code, message, counts: { core_count: cores, core_enabled: cores, thread_count: vcpus } };
  }
  // Only the releases that count in the standard's way give the enabled threads.
  if (vcpus !== 2 || threadsPerCore !== 2 || enabledThreads) return undefined;
  const message = "The table gives 2 cores and 2 threads, as older Hyper-V does for 1 core with 2 threads.";
  return { code, message, counts: { core_count: null, core_enabled: null } };
};

/** QEMU 8.1 corrected the thread count. A machine type such as pc-q35-8.2 is never newer than its QEMU. */
function isCorrectedQemu(processor: ProcessorAttributes, { inventory }: MachineContext): boolean {
  const machineTypes = [processor.version, mainChassis(inventory)?.version];
  return machineTypes.some((type) => /^(?:pc-\w+|virt)-(?:8\.[1-9]|9\.|\d\d\.)/.test(type ?? ""));
}

/** Older QEMU gives the threads of one core. */
const threadsOfOneCore: CountRule = (processor, machine) => {
  const { core_count: cores, thread_count: threads } = processor;
  const isQemu = machine.hypervisor === "qemu" || machine.hypervisor === "kvm";
  if (!isQemu || !cores || !threads || processor.core_enabled !== cores) return undefined;
  const code = "threads_of_one_core";
  if (threads < cores) {
    const message = `The table gives ${cores} cores and ${counted(threads, "thread")}, which is the count for one core.`;
    return { code, message, counts: { thread_count: cores * threads } };
  }
  if (cores !== 2 || threads !== 2 || isCorrectedQemu(processor, machine)) return undefined;
  const message = "The table gives 2 cores and 2 threads, as older QEMU does for 2 threads in each core.";
  return { code, message, counts: { thread_count: null } };
};

export const guestRules = [recordPerVcpu, ...[hotPlugLimit, threadsAsCores, threadsOfOneCore].map(onEachProcessor)];
