import { InputError } from "../../table/errors.js";
import { holdsReport } from "../../text/landmarks.js";
import type { Unwrapped } from "../wrappings/wrapping.js";
import { answered, failed } from "./reading/answers.js";
import type { LogForm } from "./reading/log.js";
import { type Section, sectionReader, sectionsOf } from "./reading/sections.js";

/** `[1] 10:00:01 [FAILURE] web0 Exited with error code 255`. It follows on the same line after an unfinished one. */
const heading = /\[\d{1,9}\] \d\d:\d\d:\d\d \[(SUCCESS|FAILURE)\] (\S+) ?(.*)\n?/g;
const headingLine = new RegExp(`^${heading.source}`, "m");

/** Whether it is the output of `pssh -P`, in whose chunks only the first line has the host's name. */
function isPrintedAsItCame(text: string): boolean {
  const { before, sections } = sectionsOf(text, heading);
  const starts = new Set(text.match(/^\S+(?=: (?:# dmidecode|Handle 0x|[A-Z]\w+ Information$))/gm));
  return holdsReport(before) || sections.some(({ heading: [, , host = ""] }) => starts.has(host));
}

function section({ heading: [, state, host = "", cause], body }: Section): Unwrapped[] {
  const output = body.replace(/^Stderr: /m, "");
  return [state === "FAILURE" ? failed(host, `${output}\n${cause}`) : answered(host, output)];
}

/** `pssh -i`, which prints each host's output under its status. */
export const pssh: LogForm = (start) => {
  if (!headingLine.test(start)) return undefined;
  if (isPrintedAsItCame(start))
    throw new InputError("several_reports", "is the output of pssh -P, whose hosts cannot be told apart; use pssh -i");
  return sectionReader(heading, { section });
};
