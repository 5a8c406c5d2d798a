import { holdsReport } from "../../text/landmarks.js";
import type { Unwrapped } from "../wrappings/wrapping.js";
import { hasRecord, withoutHost } from "./reading/answers.js";
import type { LogForm } from "./reading/log.js";
import { type Section, sectionReader, sectionsOf } from "./reading/sections.js";
import { failuresIn, isAnswer, partsOfMinion } from "./salt-answers.js";

/** A minion's name above an indented answer. One that printed nothing has the next name right below it. */
const heading = /^(\S+): *\n(?= {4}(?:\S|\n)|\S+: *\n|\nExecuting run|$(?!\n))/gm;
/** What people write above a report that they paste. */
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
