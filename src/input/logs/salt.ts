import { isObject } from "../../fields/schema.js";
import { holdsReport } from "../../text/landmarks.js";
import type { Unwrapped } from "../wrappings/wrapping.js";
import { answered, failed, hasRecord, textIn, withoutHost } from "./reading/answers.js";
import { MemberReader, type Path, startsAsJson } from "./reading/json-members.js";
import type { LogForm } from "./reading/log.js";
import { type Section, sectionReader, sectionsOf } from "./reading/sections.js";

// What Salt's text and its JSON share.

const noReturn = /^\s*Minion did not return/;

/** Whether an output shows that this is a run of dmidecode, or that it would have been one. */
const isAnswer = (output: string): boolean => noReturn.test(output) || holdsReport(output);

function partsOfMinion(minion: string, output: string): Unwrapped[] {
  // Batch mode lists these beside each minion.
  if (/^(?:jid|retcode)$/.test(minion) && /^[\s\d-]*$/.test(output)) return [];
  return [noReturn.test(output) ? failed(minion, output.split("\n", 1)[0] ?? "") : answered(minion, output)];
}

/** Batch mode's `Minion web0 did not respond. No job will be sent.` Some releases print `'%s'` for the name. */
const silentMinion = /^Minion '?([^\s']+)'? ((?:did not|failed to) respond.*)/gm;

const failuresIn = (notices: string): Unwrapped[] =>
  [...notices.matchAll(silentMinion)].map(([, minion = "", message = ""]) =>
    failed(minion === "%s" ? "a minion" : minion, message),
  );

/** A minion's name above an indented answer. One that printed nothing has the next name right below it. */
const heading = /^(\S+): *\n(?= {4}(?:\S|\n)|\S+: *\n|\nExecuting run|$(?!\n))/gm;
/** A word such as `Output:` that people write above a pasted report, and that is no minion's name. */
const title = /^(?:[A-Z][a-z]+|(?:std)?out(?:put)?|result|dmidecode)$|[^\w.@-]/;
const notice = /^(?:ERROR: Minions returned|Executing run on \[|Minion \S+ (?:did not|failed to) respond).*\n?/gm;

const unindented = (text: string) => text.replace(/^ {4}/gm, "");

/** The streams of `cmd.run_all`, from below a line of ten dashes. Any other output stays as it is. */
function streamsIn(output: string): string {
  if (!/^-{10} *(?:\n|$)/.test(output)) return output;
  const { sections } = sectionsOf(output, /^(\w+): *\n/gm);
  const streams = sections.filter(({ heading: [, key = ""] }) => /^(?:stderr|stdout|ret|return)$/.test(key));
  return streams.map(({ body }) => unindented(body)).join("");
}

function section({ heading: [, minion = ""], body }: Section): Unwrapped[] {
  const text = body.replace(notice, "");
  // A report below a line that is not indented is another machine's, unless that line was wrapped within a report.
  const [indented = ""] = text.split(/^(?=\S)/m, 1);
  const own = hasRecord(indented) ? text : indented;
  // `--full-return` puts the result of `cmd.run_all` one level deeper.
  const output = streamsIn(streamsIn(unindented(own)));
  return [...partsOfMinion(minion, output), ...withoutHost(text.slice(own.length)), ...failuresIn(body)];
}

/** Salt's usual output, in batch mode too. */
export const saltText: LogForm = (start) => {
  const { before, sections } = sectionsOf(start, heading);
  const answers = sections.filter(({ body }) => body.startsWith("    ") && isAnswer(body));
  const isTitled = answers.length === 1 && title.test(answers[0]?.heading[1] ?? "");
  if (answers.length === 0 || isTitled || holdsReport(before)) return undefined;
  return sectionReader(heading, { before: failuresIn, section });
};

/** The output of `cmd.run`, or the result of `cmd.run_all`, of `--full-return` or of salt-ssh. */
function outputIn(answer: unknown): string {
  if (!isObject(answer)) return textIn(answer) ?? "";
  const inner = answer.ret ?? answer.return;
  const { stdout, stderr } = isObject(inner) ? inner : answer;
  return textIn(inner) ?? [stderr, stdout].flatMap((stream) => textIn(stream) || []).join("\n");
}

/** `{"db1": ...}`, for each minion or with `--static` for all. salt-api has `{"return": [{"db1": ...}]}`. */
const isHost = (path: Path) => path.length === (path[0] === "return" ? 3 : 1);

/** Whether some member of the JSON is a minion's answer, which tells Salt's JSON from any other. */
function hasAnswer(start: string): boolean {
  let found = false;
  function member(_minion: string, answer: unknown): [] {
    found ||= isAnswer(outputIn(answer));
    return [];
  }
  new MemberReader({ tool: "Salt", isHost, member }).read(`${start}\n`);
  return found;
}

/** `salt --out=json`. */
export const saltJson: LogForm = (start) => {
  if (!startsAsJson(start) || !hasAnswer(start)) return undefined;
  return new MemberReader({
    tool: "Salt",
    isHost,
    member: (minion, answer) => partsOfMinion(minion, outputIn(answer)),
    notice: failuresIn,
  });
};
