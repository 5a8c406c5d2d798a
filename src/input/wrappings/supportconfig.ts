import { Content } from "../content.js";
import { sectionsOf } from "../logs/reading/sections.js";
import type { Wrapping } from "./wrapping.js";

/** `#==[ Command ]======#`, and below it `# /usr/sbin/dmidecode`. */
const heading = /^#==\[ [^\]\n]+ \]=+#\n(?:# (.*)\n)?/gm;

const isDmidecode = (command = "") => /^(?:\S*\/)?dmidecode(?: |$)/.test(command);

/** The `hardware.txt` of SUSE's supportconfig, which has the output of many commands. */
export const supportconfig: Wrapping = ({ text }) => {
  const section = sectionsOf(text, heading).sections.find(({ heading: [, command] }) => isDmidecode(command));
  return section && [{ content: new Content(section.body) }];
};
