import type { Problem } from "../../table/diagnostics.js";
import { findLabel } from "../lines.js";

/** What is known about the report that a record comes from. */
export interface ReportTraits {
  /** Whether the banner names this release or an older one. Distributions patch their builds, so prefer a test of the wording. */
  upTo(major: number, minor: number): boolean;
  /** Whether dmidecode-json wrote the text, without dmidecode's wrong numbers. */
  readonly ours: boolean;
  /** The SMBIOS version, as `versionCode` gives it. */
  readonly version: number | undefined;
  readonly quirks: boolean;
}

/** Gives the lines that dmidecode 3.7 would have printed for the same record, where a new label is not enough. */
export type Repair = (
  lines: string,
  report: ReportTraits,
  warn: (problem: Problem) => void,
  recordLength: number | null,
) => string;

/** Puts other lines, at the same depth, in the place of the first one with this label. `rewrite` gets its value. */
export function rewriteField(lines: string, label: string, rewrite: (value: string) => string[]): string {
  const line = findLabel(lines, label);
  if (!line) return lines;
  const indentation = line.written.slice(0, line.indent);
  const replacement = rewrite(line.value.trim()).map((text) => `${indentation}${text}\n`);
  return lines.slice(0, line.start) + replacement.join("") + lines.slice(line.end + 1);
}

export const withoutField = (lines: string, label: string): string => rewriteField(lines, label, () => []);
