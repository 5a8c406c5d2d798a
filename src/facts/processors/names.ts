import type { ProcessorAttributes } from "../../generated/document.js";
import { qemuMachineType } from "../system/hypervisor.js";
import { withoutPlaceholder } from "../values.js";

// Words for nothing that `check` does not know, a stepping such as C1, and Award's name for a processor it does not know
const noName = /^(?:\(invalid\)|NotSpecified|CPU Version\.*|[A-Z]\d|New Processor Technology)$/i;

/** A processor's maker or model, or null if the string names neither. QEMU gives its machine type as the model. */
export function processorName(written: string | null | undefined): string | null {
  const name = withoutPlaceholder(written)?.replace(/\s+/g, " ");
  return name === undefined || noName.test(name) || qemuMachineType.test(name) ? null : name;
}

export function modelsOf(processors: readonly ProcessorAttributes[]): string[] {
  const models = processors.flatMap(({ version }) => processorName(version) ?? []);
  return [...new Set(models)];
}
