import { prefixOfHandle, prefixOfTitle } from "../../text/landmarks.js";
import { Content } from "../content.js";
import type { Wrapping } from "./wrapping.js";

/** The same marks before every line, such as indentation or a mail's quote marks. */
export const linePrefixes: Wrapping = ({ text }) => {
  const lines = text.split("\n");
  const prefix = prefixOf(lines);
  return prefix === "" ? undefined : [{ content: new Content(withoutPrefix(lines, prefix).join("\n")) }];
};

/** What stands before the records' first lines. */
function prefixOf(lines: string[]): string {
  // A paste often loses the start of its first line, so that line is tried last.
  const withHandle = lines.findLast((line) => prefixOfHandle(line) !== undefined);
  if (withHandle !== undefined) return prefixOfHandle(withHandle) ?? "";
  return marksBeforeTitles(lines.slice(1, 5000)) ?? marksBeforeTitles(lines.slice(0, 1)) ?? "";
}

function marksBeforeTitles(lines: string[]): string | undefined {
  const prefixes = lines.flatMap((line) => prefixOfTitle(line) ?? []).filter((prefix) => /^[ \t>|#]*$/.test(prefix));
  return prefixes.sort((first, second) => first.length - second.length)[0];
}

/** A blank line may have lost the blanks at the prefix's end, and a mail drops them before a tab. */
function withoutPrefix(lines: string[], prefix: string): string[] {
  const marks = prefix.trimEnd();
  const endings = [prefix.slice(marks.length), "[ \\t]*$", ...(marks ? ["(?=\\t)"] : [])];
  const form = new RegExp(`^${marks.replace(/\W/g, "\\$&")}(?:${endings.join("|")})`);
  return lines.map((line) => line.replace(form, ""));
}
