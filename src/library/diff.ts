import { type DiffOptions as ComparisonOptions, diffSnapshots } from "../diff/diff.js";
import type { InputOptions } from "../input/options.js";
import type { CompleteDiffReport } from "../schema/complete.js";
import { requireChoice } from "./arguments.js";
import { requireIgnorableInDiff, warnOfMistyped } from "./ignored.js";
import { type Input, snapshotOf } from "./input.js";
import { checkedOptions } from "./options.js";

export interface DiffOptions extends ComparisonOptions {
  /** Is told of a mistyped name in `ignore`. The default is `console.warn`. */
  onWarning?(message: string): void;
}

/** What changed between two machines. Each is a document or any other input. It throws as `decode` does. */
export function diff(older: Input, newer: Input, options?: InputOptions & DiffOptions): CompleteDiffReport {
  const checked = checkedOptions(options);
  warnOfMistyped(checked.ignore ?? [], (name) => requireIgnorableInDiff(name, requireChoice), checked.onWarning);
  return diffSnapshots(snapshotOf(older, checked), snapshotOf(newer, checked), checked);
}
