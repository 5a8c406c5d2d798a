import { Content } from "../content.js";
import type { Unwrapped, Wrapping } from "../wrappings/wrapping.js";
import { answered } from "./reading/answers.js";
import { sectionsOf } from "./reading/sections.js";

/** `<<<dmidecode:sep(58)>>>`. Four brackets name the host that the next sections are about, or without a name end that. */
const headings = /^<<<(?:<([^<>\n]*)>|([^<>\n]*))>>>[ \t]*\n/gm;

/** The output of Checkmk's agent. Its section is `dmidecode -q` with a colon for each tab. */
export const checkmk: Wrapping = ({ text }) => {
  if (!/^<<<dmidecode[:>]/m.test(text)) return undefined;
  const parts: Unwrapped[] = [];
  let host = "";
  for (const { heading, body } of sectionsOf(text, headings).sections) {
    const [, otherHost, name = ""] = heading;
    host = otherHost ?? host;
    if (!/^dmidecode(?::|$)/.test(name)) continue;
    const report = body.replace(/^:+/gm, (colons) => "\t".repeat(colons.length));
    parts.push(host ? answered(host, report) : { content: new Content(report) });
  }
  return parts;
};
