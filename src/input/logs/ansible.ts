import { isObject, type Unchecked } from "../../fields/schema.js";
import { decodeLines, encodeUtf8 } from "../../table/bytes.js";
import { holdsReport } from "../../text/landmarks.js";
import { Content } from "../content.js";
import { jsonIn } from "../json-text.js";
import type { Unwrapped, Wrapping } from "../wrappings/wrapping.js";
import { answered, failed, textIn, withoutHost } from "./reading/answers.js";
import { MemberReader, startsAsJson } from "./reading/json-members.js";
import type { LogForm } from "./reading/log.js";
import { copyOf } from "./reading/log.js";
import { type Section, sectionReader } from "./reading/sections.js";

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
const partOfOnlyResult = (host: string, result: Unchecked): Unwrapped =>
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
class Playbook {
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

/** `db1 | CHANGED | rc=0 >>`, with `-o` `db1 | CHANGED | rc=0 | (stdout) `, or `web0 | UNREACHABLE! => ` */
const adHoc =
  /^(?<host>\S+) \| (?<state>CHANGED|SUCCESS|FAILED|UNREACHABLE|SKIPPED)!?(?: \| rc=-?\d+ (?:>>(?: *\n)?|(?<oneLine>\| \(stdout\) ?))| (?<arrow>=>) ?|: | *$)/m;
/** `ok: [db1] => {` or `fatal: [web0 -> localhost]: FAILED! => `. The `yaml` callback adds `changed=false`. */
const inPlay =
  /^(?<playState>ok|changed|fatal|failed): \[(?<playHost>[^\]\s]+)(?: -> [^\]\n]*)?\].{0,500}?=>(?: (?=\{)|(?: \w+=\w+){0,9} *$)/m;
/** Lines that end what a host printed. */
const ownLine = /^(?:(?<task>PLAY|TASK|RUNNING HANDLER) (?:\[|RECAP)|\[(?:(?:DEPRECATION )?WARNING|ERROR)\]: )/m;
/** A long playbook can print many of these before it shows a result. */
const taskWithoutResults = /^TASK \[.*\] \*+ *\n(?:ok|changed): \[/m;
const heading = new RegExp([adHoc, inPlay, ownLine].map(({ source }) => source).join("|"), "gm");

function yamlIn(text: string): unknown {
  // Loaded here, since few runs need it and every start would pay for it.
  const { load }: typeof import("js-yaml") = require("js-yaml");
  try {
    return text.trim() === "" ? {} : load(decodeLines(text), { maxAliases: 20 });
  } catch {
    return undefined;
  }
}

/** JSON is on one line, or indented down to a brace in the first column. YAML is indented below its heading. */
function resultAt(body: string): { value: unknown; rest: string } {
  const isJson = body.startsWith("{");
  let ending = /\n(?=\S)/;
  if (isJson) ending = /^\{ *\n/.test(body) ? /(?<=\n\})/ : /\n/;
  const end = ending.exec(body)?.index ?? body.length;
  return { value: (isJson ? jsonIn : yamlIn)(body.slice(0, end)), rest: body.slice(end) };
}

function partsOfResult(body: string, hasFailed: boolean, partsOf: (result: Unchecked) => Unwrapped[]): Unwrapped[] {
  const { value, rest } = resultAt(body);
  const result = isObject(value) ? value : { failed: true, msg: "Ansible's result is cut short or damaged" };
  return [...partsOf(hasFailed ? { ...result, failed: true } : result), ...withoutHost(rest)];
}

/** `-o` writes a line feed as `\n`, and the other stream after the output. */
const fromOneLine = (body: string) =>
  (body.split("\n", 1)[0] ?? "").replace(" (stderr) ", "\n").replaceAll("\\n", "\n");

function partsOfAdHoc({ host = "", state, oneLine, arrow }: Record<string, string>, body: string): Unwrapped[] {
  if (state === "SKIPPED") return withoutHost(body);
  const hasFailed = state === "FAILED" || state === "UNREACHABLE";
  if (arrow) return partsOfResult(body, hasFailed, (result) => [partOfOnlyResult(host, result)]);
  const text = oneLine ? fromOneLine(body) : body;
  return [hasFailed ? failed(host, text) : answered(host, text)];
}

/** What `ansible` prints, and what `ansible-playbook` prints for a `debug` task or with `-v`. */
export const ansible: LogForm = (start) => {
  if (![adHoc, inPlay, taskWithoutResults].some((form) => form.test(start))) return undefined;
  const playbook = new Playbook();
  function section({ heading: found, body }: Section): Unwrapped[] {
    const { groups = {} } = found;
    const { host, playHost, playState, task } = groups;
    if (host) return partsOfAdHoc(groups, body);
    const hasFailed = playState === "fatal" || playState === "failed";
    // The same line follows a host that `ignore_unreachable` excuses.
    const isIgnored = /^\.\.\.ignoring *$/m.test(body) && !found[0].includes("UNREACHABLE!");
    if (playHost && isIgnored) playbook.ignoreErrors();
    if (playHost) return partsOfResult(body, hasFailed, (result) => playbook.partsOf(playHost, result));
    return [...(task ? playbook.endTask() : []), ...withoutHost(body)];
  }
  return sectionReader(heading, { before: withoutHost, section, end: () => playbook.end() });
};

/** The output of Ansible's `json` callback: `{"plays": [{"tasks": [{"hosts": {"db1": {"stdout": "..."}}}]}]}`. */
export const ansibleJson: LogForm = (start) => {
  if (!/"plays":\s*\[/.test(start) || !startsAsJson(start)) return undefined;
  const playbook = new Playbook();
  let lastTask = "";
  return new MemberReader({
    tool: "Ansible",
    isHost: (path) => path.length === 6 && path[0] === "plays" && path[4] === "hosts",
    member(host, result, path) {
      const task = path.slice(0, 4).join();
      const failures = task === lastTask ? [] : playbook.endTask();
      lastTask = task;
      return [...failures, ...(isObject(result) ? playbook.partsOf(host, result) : [])];
    },
    end: () => playbook.end(),
  });
};

/** `2026-03-01 10:00:01,139 p=26397 u=root n=ansible INFO| `. Older releases lack the level, or the name too. */
const stamp = /^\d{4}-\d\d-\d\d [\d:,]{12} p=\d+ u=\S+ (?:n=\S+ )?[A-Z]*\| {0,2}/gm;

/** The file of Ansible's `log_path`. It has what Ansible printed, with a stamp before each message's first line. */
export const ansibleLog: Wrapping = ({ text }) =>
  text.search(stamp) < 0 ? undefined : [{ content: new Content(text.replace(stamp, "")) }];

function isResult(value: unknown): value is Unchecked {
  if (!isObject(value)) return false;
  const has = (key: string) => key in value;
  const isOfModule = ["changed", "rc"].some(has) && ["stdout", "content", "msg"].some(has);
  return isOfModule || Object.keys(value).join() === "msg";
}

/** A file of `ansible --tree`, which is named after its host: `{"changed": true, "rc": 0, "stdout": "..."}`. */
export const ansibleTree: Wrapping = ({ text }, origin) => {
  const result = /^\s*\{/.test(text) ? jsonIn(text) : undefined;
  if (!isResult(result)) return undefined;
  const path = origin.member ?? origin.path;
  const name = path === null || path === "-" ? "" : path.replace(/^.*[\\/]|\.json$/gi, "");
  const part = partOfOnlyResult(encodeUtf8(name), result);
  return [name ? part : { content: part.content }];
};
