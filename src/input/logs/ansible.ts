import { load } from "js-yaml";
import { decodeLines } from "../../table/bytes.js";
import { isObject, jsonIn, type Unchecked } from "../json-text.js";
import type { Unwrapped } from "../wrappings/wrapping.js";
import { Playbook, partOfOnlyResult } from "./ansible-results.js";
import { answered, failed, withoutHost } from "./reading/answers.js";
import type { LogForm } from "./reading/log.js";
import { type Section, sectionReader } from "./reading/sections.js";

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
