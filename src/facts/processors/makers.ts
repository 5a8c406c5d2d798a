import type { ProcessorAttributes } from "../../generated/document.js";
import { makerName } from "../system/makers.js";
import { processorName } from "./names.js";

/** Firmware writes a company's name, the vendor string of CPUID, or the start of the model's name. */
const makers: [name: string, spelling: RegExp][] = [
  ["Intel", /Intel\b/i],
  ["AMD", /AMD\b|Advanced Micro Devices/i],
  ["Ampere", /^Ampere/i],
  ["AWS", /^AWS\b/],
  ["Qualcomm", /^Qualcomm/i],
  ["HiSilicon", /^HiSilicon/i],
  ["Hygon", /Hygon/i],
  ["Phytium", /^Phytium/i],
  ["Loongson", /^Loongson/i],
  ["Zhaoxin", /Zhaoxin/i],
  ["VIA", /^VIA\b/],
  ["Arm", /^Arm\b/i],
];

/** A hypervisor gives its own name, which says nothing of the processor. */
const hypervisors = /^(?:QEMU|Bochs|Red Hat|Google|Alibaba Cloud|BHYVE)$/i;

export function processorMakerOf({ manufacturer, version }: ProcessorAttributes): string | null {
  const written = processorName(manufacturer);
  for (const text of [written, version]) {
    const known = makers.find(([, spelling]) => spelling.test(text ?? ""));
    if (known) return known[0];
  }
  return written === null || hypervisors.test(written) ? null : makerName(written);
}

/** Whether a processor's name is that of a line for servers and workstations. */
export const isForServers = (name: string | null | undefined): boolean =>
  /Xeon|Opteron|EPYC|Atom.{0,20}\bC\d{4}/i.test(name ?? "");
