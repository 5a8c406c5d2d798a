import type { Layout } from "../fields/declarations.js";
import { topLevel } from "../fields/emit.js";
import type { Visitor } from "../fields/events.js";
import { inferVersion } from "../printers/infer-version.js";
import { standardLayoutOf } from "../printers/layouts.js";
import { isVerbose, printRecord, shortStructure, truncatedStructure } from "../printers/print.js";
import { cpuKindOfText } from "../printers/standard/processor.js";
import { noteSystem, surveyRecord } from "../printers/survey.js";
import { undecodedName, unknown } from "../printers/unknown.js";
import { decodeText } from "../table/bytes.js";
import { type Context, createContext } from "../table/context.js";
import type { Problem } from "../table/diagnostics.js";
import { newestVersion, type Version, versionCode } from "../table/version.js";
import { isTruncated, settleEnding } from "./ending.js";
import { FieldReader } from "./fields.js";
import { type Dump, isHexDump, rebuild } from "./hex-dump.js";
import { labelOf, splitLines, valueLabelled } from "./lines.js";
import type { RecordText } from "./record-text.js";
import { repairs } from "./releases/index.js";
import type { ReportTraits } from "./releases/repair.js";
import type { Report } from "./report.js";

export interface ReadOptions {
  quirks: boolean;
  /** The SMBIOS version, if the report or the user gives it. */
  version: Version | undefined;
}

/** Gives a function that sends the events which the printers would have sent for the table behind a report. */
export function readerOf(report: Report, options: ReadOptions): (visitor: Visitor) => void {
  const cutShort = settleEnding(report);
  const traits = traitsOf(report, options);
  return (visitor) => {
    for (const problem of report.problems) visitor.diagnostic?.(problem);
    const dumps = dumpsOf(report, options, visitor);
    for (const text of report.records.filter((record) => isWanted(record, visitor))) {
      const dump = dumps.get(text);
      const unparsed = dump ? readDump(text, dump, visitor) : readRecord(text, traits, visitor);
      if (unparsed) endRecord(text, unparsed, visitor);
    }
    if (cutShort) visitor.diagnostic?.({ code: "report_cut_short", message: "The report ends before its table does." });
  };
}

/** False where the fields were lost or mangled, so that all we could say of the machine is null. */
export function hasReadableField(report: Report): boolean {
  const { records, preamble } = report;
  const traits = traitsOf(report, { quirks: true, version: preamble.version });
  const isRead = (text: RecordText) =>
    text.lines !== "" && (readRecord(text, traits, {}) ?? []).length < splitLines(text.lines).length;
  const hasNoFields = (text: RecordText) => text.title !== undefined && layoutOfText(text).parts().length === 0;
  // The first record is usually the longest, so the search starts at the end.
  return records.some(isHexDump) || records.findLast(isRead) !== undefined || records.every(hasNoFields);
}

const isWanted = ({ type, handle }: RecordText, visitor: Visitor) =>
  type === null || (visitor.wants?.(type, handle) ?? true);

function traitsOf({ preamble }: Report, { quirks, version }: ReadOptions): ReportTraits {
  const [major = 0xff, minor = 0] = preamble.release?.split(".").map((part) => Number.parseInt(part, 10)) ?? [];
  return {
    upTo: (lastMajor, lastMinor) => major < lastMajor || (major === lastMajor && minor <= lastMinor),
    ours: preamble.ours ?? false,
    version: version && versionCode(version),
    quirks,
  };
}

/** The hex dumps that the visitor needs, in a context made from the whole report. */
function dumpsOf(report: Report, { quirks, version }: ReadOptions, visitor: Visitor): Map<RecordText, Dump> {
  // Vendor records depend on the system, the processors and one another. A missing version is inferred from all records.
  const isVendors = ({ type }: RecordText) => (type ?? 0) >= 128;
  const wantsVendors = report.records.some((text) => isVendors(text) && isWanted(text, visitor));
  const isNeeded = (text: RecordText) =>
    !version || text.type === 1 || text.type === 4 || (isVendors(text) ? wantsVendors : isWanted(text, visitor));
  const context = createContext(versionCode(version ?? newestVersion), quirks);
  const dumps = new Map<RecordText, Dump>();
  for (const text of report.records) {
    const dump = isNeeded(text) && isHexDump(text) && rebuild(text, report, context);
    if (dump) dumps.set(text, dump);
  }
  const records = version ? [] : Array.from(dumps.values(), ({ record }) => record);
  if (records.some(({ type }) => type === 1)) {
    const inferred = inferVersion(records);
    visitor.diagnostic?.(inferred.problem);
    context.version = versionCode(inferred.version);
  }
  if (dumps.size > 0) for (const text of report.records) survey(text, dumps.get(text), context);
  return dumps;
}

function survey({ type, lines }: RecordText, dump: Dump | undefined, context: Context): void {
  const shown = (label: string) => valueLabelled(lines, label);
  if (dump) surveyRecord(dump.record);
  else if (type === 1) noteSystem(context, shown("Manufacturer") ?? "", shown("Product Name") ?? "");
  else if (type === 4) context.cpuKind ??= cpuKindOfText(shown);
}

function readDump({ problems }: RecordText, { record, unparsed }: Dump, visitor: Visitor): string[] | undefined {
  if (!printRecord(record, visitor)) return undefined;
  // The printer has already reported a corrected length.
  for (const problem of problems) if (problem.code !== "length_fixup") visitor.diagnostic?.(problem);
  return unparsed;
}

function layoutOfText({ type, layouts, lines }: RecordText): Layout {
  if (type !== null) return standardLayoutOf(type) ?? layouts?.find((layout) => layout.type === type) ?? unknown;
  // Types 209 and 233 have one name. The second has one port, and may have more lines.
  const labels = layouts?.length === 1 ? [] : splitLines(lines).map(labelOf);
  const isSinglePort = labels.length === 1 ? labels[0] !== "NIC 1" : labels.at(-1) === "UEFI Device Path";
  return layouts?.at(isSinglePort ? -1 : 0) ?? unknown;
}

function nameOf({ type, title }: RecordText, layout: Layout): string {
  if (layout === unknown) return title === undefined ? undecodedName(type ?? 0) : decodeText(title);
  if (!layout.naming) return layout.name;
  const brand = title?.slice(0, title.indexOf(" ") + 1);
  return layout.naming.all.find((name) => brand && name.startsWith(brand)) ?? layout.name;
}

/** Sends every event of a decoded record but its `end`. Returns the lines that fit no field, unless it is skipped. */
function readRecord(text: RecordText, traits: ReportTraits, visitor: Visitor): string[] | undefined {
  const { handle, length, title, closed } = text;
  const layout = layoutOfText(text);
  const truncated = isTruncated(text);
  const answer = visitor.handle?.({
    handle,
    type: layout === unknown ? text.type : layout.type,
    length,
    kind: layout.kind,
    name: nameOf(text, layout),
    shown: layout.shown ?? "by_name",
    verbose: isVerbose(layout, length),
    truncated,
    record: undefined,
    derived: layout.derived,
  });
  if (answer === false) return undefined;
  for (const problem of text.problems) visitor.diagnostic?.(problem);
  if (truncated) {
    visitor.diagnostic?.(truncatedStructure);
    return splitLines(text.lines).slice(1);
  }
  if (layout === unknown) return splitLines(text.lines);
  if (length !== null && length < layout.minLength) visitor.diagnostic?.(shortStructure(layout));

  const warn = (problem: Problem) => visitor.diagnostic?.(problem);
  const lines = repairs[layout.kind]?.(text.lines, traits, warn, length) ?? text.lines;
  // 2.9 did not know some of the lines that later releases leave out.
  const trustOmissions = !traits.upTo(2, 9);
  const unparsed = new FieldReader(layout, { lines, length, closed, trustOmissions }, topLevel(visitor)).read();
  return title === undefined || text.layouts?.includes(layout) ? unparsed : [title, ...unparsed];
}

function endRecord({ cutLine }: RecordText, unparsed: string[], visitor: Visitor): void {
  if (cutLine !== undefined) unparsed.push(cutLine);
  for (const line of unparsed) visitor.unparsed?.(decodeText(line));
  if (unparsed.length > 0) {
    const message = unparsed.length === 1 ? "A line fits no field." : `${unparsed.length} lines fit no field.`;
    visitor.diagnostic?.({ code: "unparsed_line", message });
  }
  visitor.end?.();
}
