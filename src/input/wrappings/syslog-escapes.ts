import { Content } from "../content.js";
import type { Wrapping } from "./wrapping.js";

const characters: Record<string, string> = { "#011": "\t", "#012": "\n", "#015": "" };

/** rsyslog writes a control character as `#` and its code in octal. Only a field's leading `#011` proves that it did. */
export const syslogEscapes: Wrapping = ({ text }) => {
  if (!/#011[A-Z][\w ]{1,40}:/.test(text) || text.includes("\n\t")) return undefined;
  return [{ content: new Content(text.replace(/#01[125]/g, (code) => characters[code] ?? code)) }];
};
