import type { CheckReport, Finding, Severity } from "../generated/check.js";
import checkValidator from "../generated/validators/check.validator.js";
import type { Snapshot } from "../machine/snapshot.js";
import type { CompleteCheckReport, CompleteFinding } from "../schema/complete.js";
import { guarded } from "../schema/guard.js";
import { schemaVersion } from "../schema/version.js";
import { InputError } from "../table/errors.js";
import { applyBaseline, severities } from "./baseline.js";
import { findingOf } from "./finding.js";
import type { Profile, Rule } from "./rule.js";
import { allRules } from "./rules/index.js";
import { Subject } from "./subject.js";

export interface CheckOptions {
  /** Whose demands to add to the default ones. */
  profiles?: readonly Profile[];
  /** What to leave out: a `RULE`, its findings on one kind as `RULE:KIND`, or on one key as `RULE:KIND.KEY`. */
  ignore?: readonly string[];
  /** The least severity that fails the check. The default is `error`. */
  failOn?: Severity | "never";
  /** An earlier report. Its findings do not fail this one. */
  baseline?: CheckReport | undefined;
  /** Apply the policies, and none of our rules. */
  policyOnly?: boolean | undefined;
}

export const fails = ({ severity, known }: Finding, failOn: CheckOptions["failOn"] = "error"): boolean =>
  !known && severities.indexOf(severity) >= severities.indexOf(failOn);

export function ignoredPartsOf(name: string): { rule: string; kind?: string; key?: string } {
  const [, rule = name, kind, key] = /^(.*):([^:.]*)(?:\.(.*))?$/.exec(name) ?? [];
  return { rule, kind, key };
}

function isIgnored(finding: Pick<Finding, "rule" | "kind" | "key">, ignore: readonly string[] = []): boolean {
  return ignore
    .map(ignoredPartsOf)
    .some(
      ({ rule, kind, key }) =>
        rule === finding.rule &&
        (kind === "*" || kind === finding.kind) &&
        (key === undefined || `${finding.key}.`.startsWith(`${key}.`)),
    );
}

export function activeRules(
  { profiles = [], ignore = [], policyOnly }: CheckOptions,
  policies: readonly Rule[] = [],
): Rule[] {
  return [...(policyOnly ? [] : allRules), ...policies]
    .filter(({ id, profile }) => !ignore.includes(id) && (!profile || profiles.includes(profile)))
    .map((rule) => (rule.certain && profiles.includes("strict") ? { ...rule, severity: "error" } : rule));
}

export function checkSnapshot(
  snapshot: Snapshot,
  options: CheckOptions = {},
  policies: readonly Rule[] = [],
): CompleteCheckReport {
  // A pass on the kernel's few strings would say nothing about the table.
  if (snapshot.partial) throw snapshot.partial.refusal;
  const subject = new Subject(snapshot);
  if (!subject.table && subject.structures.length === 0)
    throw new InputError("not_smbios", "holds no structure to check");
  const positions = new Map(subject.structures.map((structure, index) => [structure, index]));
  const found: [position: number, finding: CompleteFinding][] = [];
  const checked: string[] = [];
  const skipped: CheckReport["skipped"] = [];

  for (const rule of activeRules(options, policies)) {
    const reason = rule.needs?.map((need) => need(subject)).find(Boolean);
    if (reason) {
      skipped.push({ rule: rule.id, reason });
      continue;
    }
    checked.push(rule.id);
    for (const flaw of rule.check(subject))
      found.push([(flaw.structure && positions.get(flaw.structure)) ?? -1, findingOf(rule, flaw, subject)]);
  }

  const isKept = (finding: Finding) => !isIgnored(finding, options.ignore);
  const findings = found
    .sort(([a], [b]) => a - b)
    .map(([, finding]) => finding)
    .filter(isKept);
  const fixed = options.baseline && applyBaseline(findings, options.baseline, checked).filter(isKept);
  const fresh = (severity: Severity) =>
    findings.filter((finding) => !finding.known && finding.severity === severity).length;
  return guarded(checkValidator, {
    schema_version: schemaVersion,
    source: snapshot.source,
    passed: !findings.some((finding) => fails(finding, options.failOn)),
    summary: {
      errors: fresh("error"),
      warnings: fresh("warning"),
      notes: fresh("note"),
      known: findings.filter(({ known }) => known).length,
    },
    findings,
    checked,
    skipped,
    // What was fixed is quoted from the baseline, which may not be redacted.
    ...(fixed && !snapshot.isRedacted && { fixed }),
  });
}
