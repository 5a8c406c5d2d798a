import { holdsReport } from "../../text/landmarks.js";
import { isObject, type Unchecked } from "../json-text.js";
import type { Unwrapped } from "../wrappings/wrapping.js";
import { answered, failed, textIn } from "./reading/answers.js";
import { copyOf } from "./reading/log.js";

/** Ansible's YAML has eight spaces for each tab of a text. */
const withTabs = (text: string) =>
  text.includes("\t") ? text : text.replace(/^(?: {8}){1,2}/gm, (spaces) => "\t".repeat(spaces.length / 8));

/** The report in a task's result. `debug` shows it under the variable's name or under `msg`, perhaps inside a result. */
function reportIn(result: Unchecked, depth = 0): string | undefined {
  // `slurp` gives a file as base64, which the next step undoes.
  if (result.encoding === "base64") return textIn(result.content);
  for (const [key, value] of [["stdout", result.stdout], ...Object.entries(result)]) {
    const text = /^(?:cmd|invocation|stderr)/.test(`${key}`) ? undefined : textIn(value);
    if (text !== undefined && holdsReport(text)) return withTabs(text);
    const inner = isObject(value) && depth < 2 ? reportIn(value, depth + 1) : undefined;
    if (inner !== undefined) return inner;
  }
  return undefined;
}

/** What one host's result holds. Undefined for a task that went well and has no report, such as gathering facts. */
function partOfResult(host: string, result: Unchecked): Unwrapped | undefined {
  if (result.failed === true || result.unreachable === true || (result.rc ?? 0) !== 0)
    return failed(host, [result.stderr, result.stdout, result.msg].map(textIn).find(Boolean) ?? "");
  const report = reportIn(result);
  return report === undefined ? undefined : answered(host, report);
}

/** The same where the task was the only one, so that its output or its message is all that there is to read. */
export const partOfOnlyResult = (host: string, result: Unchecked): Unwrapped =>
  partOfResult(host, result) ?? answered(host, textIn(result.stdout ?? result.msg) ?? "");

/** FNV-1a over the visible ASCII characters, since Ansible's YAML drops control characters and blanks at line ends. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x20 && code < 0x7f) hash = Math.imul(hash ^ code, 0x01000193);
  }
  return hash;
}

const newTask = () => ({
  hasReport: false,
  ignoresErrors: false,
  hostsWithout: [] as string[],
  failures: [] as [host: string, part: Unwrapped][],
});

/** Picks the reports and the failures out of the results of a playbook's tasks. */
export class Playbook {
  /** With `-v`, a report is shown twice: as the command's result, and in the `debug` of it. */
  private readonly shown = new Set<string>();
  private readonly heard = new Set<string>();
  private readonly silent = new Set<string>();
  private task = newTask();

  /** `ignore_errors` is set for a whole task, and in a loop Ansible says so only after the last item. */
  ignoreErrors(): void {
    this.task.ignoresErrors = true;
  }

  /** Gives the task's failures. One that the play ignored still counts where other hosts have a report. */
  endTask(): Unwrapped[] {
    const { hasReport, hostsWithout, failures, ignoresErrors } = this.task;
    // Where others show their report, a host without one is not to be passed over. `failed_when: false` causes that.
    if (hasReport) for (const host of hostsWithout) this.silent.add(host);
    this.task = newTask();
    return ignoresErrors && !hasReport ? [] : failures.flatMap(([host, part]) => this.once(host, part));
  }

  partsOf(name: string, result: Unchecked): Unwrapped[] {
    const host = copyOf(name);
    const part = partOfResult(host, result);
    if (!part) {
      if (result.skipped !== true) this.task.hostsWithout.push(host);
      return [];
    }
    const isReport = "text" in part.content;
    this.task.hasReport ||= isReport;
    if (isReport || result.unreachable === true) return this.once(host, part);
    this.task.failures.push([host, part]);
    return [];
  }

  private once(host: string, part: Unwrapped): Unwrapped[] {
    const { content } = part;
    this.heard.add(host);
    const key = `${host} ${hashOf("text" in content ? content.text : content.message)}`;
    if (this.shown.has(key)) return [];
    this.shown.add(key);
    return [part];
  }

  end(): Unwrapped[] {
    const failures = this.endTask();
    const unheard = [...this.silent].filter((host) => !this.heard.has(host));
    return [...failures, ...unheard.map((host) => answered(host, ""))];
  }
}
