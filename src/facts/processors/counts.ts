import type { ProcessorAttributes } from "../../generated/document.js";
import { hasEnabledAboveCores, hasFewerThreadsThan } from "../../machine/processors.js";
import { counted } from "../../output/wording.js";
import type { MachineContext } from "../context.js";
import type { Objection } from "../doubts.js";
import { processorMakerOf } from "./makers.js";
import { type ProcessorRule, runningIn } from "./sockets.js";

// The rules on the cores and threads of one processor. The true counts in their comments are lscpu's.

interface CountCorrection extends Objection {
  counts: Pick<ProcessorAttributes, "core_count" | "core_enabled" | "thread_count">;
}

export type CountRule = (processor: ProcessorAttributes, machine: MachineContext) => CountCorrection | undefined;

/** Much firmware of 2009 to 2014 says 4 cores, 1 enabled and 2 threads of a Core i7 with 4 and 8. */
const stockEnabledCores: CountRule = ({ core_count: cores, core_enabled: enabled, thread_count: threads }) => {
  if (!cores || cores === 1 || enabled !== 1 || (threads && threads !== 2)) return undefined;
  return {
    code: "stock_enabled_cores",
    message: `The table gives 1 of ${cores} cores as enabled, which is a firmware kit's default.`,
    counts: { core_enabled: null, thread_count: null },
  };
};

/** Chromebooks with 2 cores say 16, 32 or 64, and no threads. Toshiba's AMD laptops say 192, of which 2 are enabled. */
const stockCoreCount: CountRule = (processor, { inventory }) => {
  const { core_count: cores, core_enabled: enabled, thread_count: threads, characteristics } = processor;
  if (!cores || cores < 16 || enabled === cores) return undefined;
  const isCorebootDefault = !threads && inventory.first("firmware")?.vendor === "coreboot";
  const isFarAbove = enabled && cores > 16 * enabled && !characteristics?.includes("Multi-Core");
  if (!isCorebootDefault && !isFarAbove) return undefined;
  return {
    code: "stock_core_count",
    message: `The table gives ${cores} cores, which the rest of the record does not bear out.`,
    counts: isCorebootDefault ? { core_count: null, core_enabled: null } : { core_count: null },
  };
};

/** A "Ryzen 7 5800X 8-Core Processor" says 16 cores, 8 enabled and 32 threads. So may one with half of 16 switched off. */
const inflatedCoreCount: CountRule = (processor) => {
  const { core_count: cores, core_enabled: enabled, thread_count: threads, version } = processor;
  if (!cores || !enabled || enabled >= cores || threads !== 2 * cores) return undefined;
  if (processorMakerOf(processor) !== "AMD") return undefined;
  const named = /\b(\d+)-Core/.exec(version ?? "")?.[1];
  const code = "inflated_core_count";
  if (Number(named) === enabled) {
    const message = `The table gives ${cores} cores, but the processor's name says ${enabled}.`;
    return { code, message, counts: { core_count: enabled, thread_count: 2 * enabled } };
  }
  if (named !== undefined || cores !== 2 * enabled) return undefined;
  const message = `The table gives ${cores} cores, twice the ${enabled} that are enabled, as it does on some Ryzens.`;
  return { code, message, counts: { core_count: null, thread_count: null } };
};

/** A Celeron with 2 cores says 1, of which 2 are enabled, and 194 threads. */
const enabledAboveCores: CountRule = (processor) => {
  if (!hasEnabledAboveCores(processor)) return undefined;
  return {
    code: "enabled_above_cores",
    message: `The table gives ${processor.core_enabled} enabled cores, but only ${processor.core_count} in all.`,
    counts: { core_count: null, core_enabled: null, thread_count: null },
  };
};

/** Firmware for Bay Trail, and Dell's for Nehalem, gives the threads of one core. */
const threadsBelowCores: CountRule = (processor) => {
  const cores = processor.core_count ?? processor.core_enabled;
  if (!hasFewerThreadsThan(cores, processor)) return undefined;
  return {
    code: "threads_below_cores",
    message: `The table gives ${cores} cores, but only ${counted(processor.thread_count ?? 0, "thread")}.`,
    counts: { thread_count: null },
  };
};

/** Applies a rule to each running processor. */
export function onEachProcessor(rule: CountRule): ProcessorRule {
  return (sockets, machine) => {
    const corrections = new Map(runningIn(sockets).map((processor) => [processor, rule(processor, machine)]));
    const first = [...corrections.values()].find((correction) => correction !== undefined);
    if (!first) return undefined;
    const corrected = sockets.map((processor) => ({ ...processor, ...corrections.get(processor)?.counts }));
    return { code: first.code, message: first.message, sockets: corrected };
  };
}

export const countRules = [
  stockEnabledCores,
  stockCoreCount,
  inflatedCoreCount,
  enabledAboveCores,
  threadsBelowCores,
].map(onEachProcessor);
