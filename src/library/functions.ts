import { activeRules, checkSnapshot, type CheckOptions as RuleOptions } from "../check/check.js";
import { allRules } from "../check/rules/index.js";
import { type DiffOptions as ComparisonOptions, diffSnapshots } from "../diff/diff.js";
import { factsOf } from "../facts/facts.js";
import type { Visitor } from "../fields/events.js";
import type { CheckReport } from "../generated/check.js";
import type { DiffReport } from "../generated/diff.js";
import type { Document } from "../generated/document.js";
import type { Facts } from "../generated/facts.js";
import { type InputOptions, versionOption } from "../input/options.js";
import { type DocumentOptions, documentOf } from "../machine/document.js";
import { type Locations, locationsOf } from "../machine/locations.js";
import { writeDumpFile } from "../table/dump-file.js";
import type { InputError } from "../table/errors.js";
import { tableToSave } from "../write/table.js";
import { checkedOptions, described, isObjectOrArray, requireChoice } from "./arguments.js";
import { finish } from "./finish.js";
import { requireIgnorableInCheck, requireIgnorableInDiff, warnOfMistyped } from "./ignored.js";
import { type Input, machineIn, openInput } from "./input.js";
import { type PolicyOptions, rulesOfPolicies } from "./policies.js";

export interface CheckOptions extends RuleOptions, PolicyOptions {}

export interface DiffOptions extends ComparisonOptions {
  /** Is told of a mistyped name in `ignore`. The default is `console.warn`. */
  onWarning?(message: string): void;
}

export interface DecodeOptions extends InputOptions, DocumentOptions {}

export interface DecodeAllOptions extends DecodeOptions {
  /** Is told of each report in the stream that holds no record. Without it, the first such report is thrown. */
  onError?(error: InputError): void;
}

/**
 * The document of one machine, from its table in any wrapping or from dmidecode's text.
 * A broken table gives all that can be read, with diagnostics.
 * @throws {InputError} If nothing can be read, or the text holds several reports.
 */
export function decode(input: Input, options?: DecodeOptions): Document {
  const checked = checkedOptions(options);
  return documentOf(machineIn(input, checked), checked);
}

/** Like `decode`, with a document for each of the reports in a text. */
export function decodeAll(input: Input, options?: DecodeAllOptions): Document[] {
  const checked = checkedOptions(options);
  return openInput(input, checked).flatMap((result) => {
    if (!result.error || !checked.onError) return documentOf(finish(result, checked), checked);
    checked.onError(result.error);
    return [];
  });
}

/** Sends one machine's structures to a visitor as events, without building a document. */
export function visit(input: Input, visitor: Visitor, options?: InputOptions): void {
  if (!isObjectOrArray(visitor))
    throw new TypeError(`The visitor must be an object with methods, not ${described(visitor)}`);
  machineIn(input, checkedOptions(options)).visit(visitor);
}

/** What `dmidecode-json facts` prints for one machine. It throws as `decode` does. */
export function facts(input: Input, options?: InputOptions): Facts {
  return factsOf(machineIn(input, checkedOptions(options)));
}

/** What `dmidecode-json check` finds in one table. It throws as `decode` does. */
export function check(input: Input, options?: InputOptions & CheckOptions): CheckReport {
  const checked = checkedOptions(options);
  const ruleIds = allRules.map(({ id }) => id);
  // One list of names may serve calls with different policies.
  const ignoredRules = (checked.ignore ?? []).filter((name) => !name.startsWith("policy/"));
  warnOfMistyped(ignoredRules, (name) => requireIgnorableInCheck(name, ruleIds, requireChoice), checked.onWarning);
  const policies = rulesOfPolicies(checked, checked.profiles);
  if (checked.policyOnly && activeRules(checked, policies).length === 0)
    throw new TypeError("The option policyOnly leaves nothing to check; give policies");
  return checkSnapshot(machineIn(input, checked), checked, policies);
}

/** What changed between two machines. Each is a document or any other input. It throws as `decode` does. */
export function diff(older: Input, newer: Input, options?: InputOptions & DiffOptions): DiffReport {
  const checked = checkedOptions(options);
  warnOfMistyped(checked.ignore ?? [], (name) => requireIgnorableInDiff(name, requireChoice), checked.onWarning);
  return diffSnapshots(machineIn(older, checked), machineIn(newer, checked), checked);
}

/**
 * The file that `--dump-bin` saves, which dmidecode reads. A document needs `raw`, and its edits are written.
 * It throws as `decode` does, for text, and for an edit that cannot be written.
 */
export function dumpBin(input: Input, options?: InputOptions): Uint8Array {
  const checked = checkedOptions(options);
  const { table } = tableToSave(machineIn(input, checked), { quirks: checked.quirks, version: versionOption(checked) });
  return writeDumpFile(table);
}

/** Where each structure and each value is in a binary table. Undefined for text. It throws as `decode` does. */
export function locate(input: Input, options?: InputOptions): Locations | undefined {
  return locationsOf(machineIn(input, checkedOptions(options)));
}
