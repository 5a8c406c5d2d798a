import { machineNameOf } from "../input/names.js";
import type { InputOptions } from "../input/options.js";
import { type Result, snapshotOrThrow } from "../input/payload.js";
import { mark } from "../machine/replacements.js";
import type { Snapshot } from "../machine/snapshot.js";
import { redactedSnapshot } from "../redact/snapshot.js";

/**
 * The last step before any output, and the only one that redacts.
 * @throws {InputError} If the result is a failure.
 */
export function finish(result: Result, options: Pick<InputOptions, "redact" | "quirks">): Snapshot {
  const snapshot = { ...snapshotOrThrow(result), name: machineNameOf(result) };
  if (!options.redact || snapshot.isRedacted) return snapshot;
  return { ...redactedSnapshot(snapshot, options.quirks), name: snapshot.name && mark, isRedacted: true };
}
