import { basename } from "node:path";
import { baselineFinder } from "../../check/baseline.js";
import { activeRules, type CheckOptions, checkSnapshot, fails } from "../../check/check.js";
import { citationOf, type ReportFormat, type UnreadableInput } from "../../check/formats/format.js";
import { junitFormat } from "../../check/formats/junit.js";
import { sarifFormat } from "../../check/formats/sarif.js";
import { textFormat } from "../../check/formats/text.js";
import { PolicyError } from "../../check/policy/error.js";
import type { Rule } from "../../check/rule.js";
import { allRules } from "../../check/rules/index.js";
import type { CheckReport } from "../../generated/check.js";
import type { Source } from "../../generated/document.js";
import checkValidator from "../../generated/validators/check.validator.js";
import { readWhole } from "../../input/descriptors.js";
import { mistakeText } from "../../input/json-mistakes.js";
import { savedText, valuesIn } from "../../input/saved/values.js";
import { asInputError } from "../../input/system-errors.js";
import { gunzip, isGzip } from "../../input/wrappings/gzip.js";
import { requireIgnorableInCheck } from "../../library/ignored.js";
import { toJson } from "../../output/escapes.js";
import { folded } from "../../output/wording.js";
import type { Flags } from "../arguments/parse.js";
import { requireIgnoredChoice } from "../arguments/selection.js";
import type { MachineHandler, Settings } from "../run/machine-handler.js";
import { programVersion } from "../start/version.js";
import { exit, UsageError } from "../terminal/exit-codes.js";
import { paintFor } from "../terminal/streams.js";
import { widthFor } from "../terminal/width.js";
import { formatAnswers } from "./strings.js";

const baselineLimit = 256 * 1024 * 1024;

export function ruleList(flags: Flags, terminal: boolean): string {
  const width = Math.max(...allRules.map(({ id }) => id.length));
  const lineOf = ({ id, severity, profile = "default", summary, section }: Rule) =>
    `${id.padEnd(width)}  ${severity.padEnd(7)}  ${profile.padEnd(7)}  ${summary}${section ? ` (${citationOf({ section })})` : ""}`;
  const format = flags.format === "json" ? "json" : "text";
  const pageWidth = widthFor(terminal) ?? Number.POSITIVE_INFINITY;
  return formatAnswers(
    allRules.map((rule) => ({ text: folded(lineOf(rule), pageWidth, "    ").join("\n"), value: rule.id })),
    { flags: { ...flags, format }, terminal },
  );
}

/** The policies and the baseline. They are part of the command line, so a fault in one is a usage error. */
export function readNamedFiles({ policy = [], baseline }: Flags): Record<string, string> {
  const read = (path: string) => {
    try {
      const bytes = readWhole(path, baselineLimit);
      return savedText(isGzip(bytes) ? gunzip(bytes).content.bytes : bytes);
    } catch (error) {
      throw new UsageError(`${path}: ${asInputError(error).message}`);
    }
  };
  return Object.fromEntries([...policy, baseline ?? []].flat().map((path) => [path, read(path)]));
}

async function policiesOf({ flags, files }: Settings, warnings: string[]): Promise<Rule[]> {
  if (!flags.policy) return [];
  const { compiledPolicy, requireEffective } = await import("../../check/policy/rule.js");
  const policies = [...new Set(flags.policy)].map((path) => {
    try {
      const name = basename(path).replace(/(\.schema)?\.jsonc?$/, "");
      const policy = compiledPolicy(name, files[path] ?? "");
      requireEffective(policy, flags.profile);
      warnings.push(...policy.warnings.map((warning) => `${path}: ${warning}`));
      return policy.rule;
    } catch (error) {
      throw error instanceof PolicyError ? new UsageError(`${path}: ${error.message}`) : error;
    }
  });
  if (new Set(policies.map(({ id }) => id)).size < policies.length)
    throw new UsageError("Two policies have the same file name, which is their rule's id");
  return policies;
}

/** A baseline of one report serves any input. Of several, each serves the input that it was made from. */
function baselinesOf({ flags: { baseline: path }, files }: Settings): (source: Source) => CheckReport | undefined {
  if (path === undefined) return () => undefined;
  const reports = [...valuesIn(files[path] ?? "")].map(({ line, value, mistake }) => {
    if (mistake) throw new UsageError(`${path}: ${mistakeText(mistake)}`);
    if (!checkValidator.fits(value))
      throw new UsageError(`${path}: line ${line} is not a report of check --format json`);
    return value as CheckReport;
  });
  if (reports.length === 0) throw new UsageError(`${path}: is empty; a baseline is a report of check --format json`);
  return reports.length === 1 ? () => reports[0] : baselineFinder(reports);
}

function formatOf({ flags, terminal }: Settings, options: CheckOptions, policies: Rule[]): ReportFormat {
  if (flags.format === "json") return { report: (report) => `${toJson(report, flags.pretty ?? terminal)}\n` };
  if (flags.format === "junit") return junitFormat((finding) => fails(finding, options.failOn));
  if (flags.format === "sarif")
    return sarifFormat(activeRules(options, policies), programVersion, flags.baseline !== undefined);
  return textFormat(paintFor(terminal), flags["all-findings"] ?? false, widthFor(terminal));
}

export async function createHandler(settings: Settings): Promise<MachineHandler> {
  const { flags } = settings;
  const warnings: string[] = [];
  const policies = await policiesOf(settings, warnings);
  const baselineFor = baselinesOf(settings);
  const options = {
    profiles: flags.profile,
    failOn: flags["fail-on"],
    policyOnly: flags["policy-only"],
    ignore: flags.ignore?.flatMap((ids) => ids.split(",")),
  };
  const ruleIds = [...allRules, ...policies].map(({ id }) => id);
  for (const name of options.ignore ?? []) requireIgnorableInCheck(name, ruleIds, requireIgnoredChoice);
  if (options.policyOnly && activeRules(options, policies).length === 0)
    throw new UsageError("Option --policy-only leaves nothing to check\nGive a policy with --policy FILE");

  const format = formatOf(settings, options, policies);
  const unreadableInputs: UnreadableInput[] = [];
  return {
    warnings,
    givesVerdict: true,
    head: format.head,
    separator: format.separator,
    gather: (input) => unreadableInputs.push(input as UnreadableInput),
    tail: (tally) => format.tail?.(tally, unreadableInputs) ?? "",
    each(snapshot, sink, name) {
      const baseline = baselineFor(snapshot.source);
      if (flags.baseline !== undefined && !baseline)
        sink.warn(`${name}: the baseline has no report of its own for this input`);
      const report = checkSnapshot(snapshot, { ...options, baseline }, policies);
      sink.print(format.report(report, name, snapshot));
      sink.count(report.passed ? "passed" : "failed", 1);
      for (const { rule } of report.skipped) sink.count(`skipped ${rule}`, 1);
      const firedRules = new Set(report.findings.filter(({ known }) => !known).map(({ rule }) => rule));
      for (const rule of firedRules) sink.count(`fired ${rule}`, 1);
      if (!report.passed) sink.fail(exit.no);
    },
    unreadable(name, { message }, sink) {
      sink.print(format.unreadable?.(name, message) ?? "");
      sink.keep({ name, message });
    },
  };
}
