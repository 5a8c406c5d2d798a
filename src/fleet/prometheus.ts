import type { Facts } from "../generated/facts.js";
import { visible } from "../output/escapes.js";
import { type Labels, metrics, type Sample } from "./metrics.js";
import { distinctNames, type Naming, namingOf } from "./summary/names.js";

// Prometheus's text exposition format:
// smbios_memory_module_size_bytes{name="db1",locator="DIMM_A1",bank_locator="CPU1",index="0"} 34359738368

/** One machine's samples, as plain data that a worker can hand over. */
export interface MachineSamples extends Naming {
  /** For each metric in turn, the lines of its samples from after the label `name`. */
  lineEnds: string[][];
}

const quoted = (value: Labels[string]) => `"${visible(`${value ?? ""}`).replace(/[\\"]/g, "\\$&")}"`;

function lineEndOf({ labels, value }: Sample): string[] {
  if (value === null || value === undefined) return [];
  const pairs = Object.entries(labels).map(([label, text]) => `,${label}=${quoted(text)}`);
  return [`${pairs.join("")}} ${Number(value)}\n`];
}

export function samplesOf(facts: Facts): MachineSamples {
  const lineEnds = metrics.map((metric) => metric.samplesOf(facts).flatMap(lineEndOf));
  // A string that was cut from a report keeps the whole report in memory, and its copy does not.
  return structuredClone({ ...namingOf(facts), lineEnds });
}

/** The format wants all samples of a metric together, so nothing can be written before the last machine is read. */
export function prometheusText(machines: readonly MachineSamples[]): string {
  // A machine that is alone needs no name to tell it from others.
  const names = (machines.length > 1 ? distinctNames(machines) : [machines[0]?.name]).map(quoted);
  const families = metrics.map(({ name, help }, metricIndex) => {
    const lines = machines.flatMap(({ lineEnds }, index) =>
      (lineEnds[metricIndex] ?? []).map((end) => `${name}{name=${names[index]}${end}`),
    );
    return lines.length > 0 ? `# HELP ${name} ${help}\n# TYPE ${name} gauge\n${lines.join("")}` : "";
  });
  return families.join("");
}
