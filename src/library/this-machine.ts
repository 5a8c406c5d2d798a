import { factsOf } from "../facts/facts.js";
import type { Document } from "../generated/document.js";
import { type MachineOptions, openMachine } from "../input/live/machine.js";
import { type DocumentOptions, documentOf } from "../machine/document.js";
import type { CompleteFacts } from "../schema/complete.js";
import { finish } from "./finish.js";
import { checkedOptions } from "./options.js";

/**
 * The document of the machine that this runs on. Without root, on Linux, it has the kernel's few strings
 * and a `partial_source` diagnostic.
 * @throws {InputError} If the machine has no SMBIOS, or none of it may be read.
 */
export function readMachine(options?: MachineOptions & DocumentOptions): Document {
  const checked = checkedOptions(options);
  return documentOf(finish(openMachine(checked), checked), checked);
}

/** The facts of the machine that this runs on. It throws as `readMachine` does. */
export function machineFacts(options?: MachineOptions): CompleteFacts {
  const checked = checkedOptions(options);
  return factsOf(finish(openMachine(checked), checked));
}
