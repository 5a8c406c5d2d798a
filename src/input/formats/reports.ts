import type { Source } from "../../generated/document.js";
import { describeTable, type Origin, type Snapshot } from "../../machine/snapshot.js";
import { counted } from "../../output/wording.js";
import { InputError } from "../../table/errors.js";
import { areMixed } from "../../text/mixing.js";
import { hasReadableField, type ReadOptions, readerOf } from "../../text/read.js";
import type { Report } from "../../text/report.js";
import { splitReports } from "../../text/split.js";
import type { Result } from "../payload.js";
import { fromRelease1, isFromRelease1, mixedMachines, noFieldRead, quoted, whyNoRecords } from "./refusals.js";

/** Whether the text is exactly as dmidecode printed it, so that no wrapping need be tried. */
export function isPlainReport(text: string): boolean {
  return (
    /^Handle 0x[0-9A-F]{4}, DMI type \d+, \d+ bytes$/m.test(text.slice(0, 2000)) &&
    /^[\t\n -~]*$/.test(text) &&
    !(text.includes("&") && /&(?:quot|lt|amp);/.test(text)) &&
    !(text.includes("=") && /=(?:09|3D|20$|$(?<=^.{71,76}))/m.test(text))
  );
}

/** Each of dmidecode's reports in a text that has no wrapping left. */
export function openReports(text: string, origin: Origin, options: ReadOptions): Result[] {
  const reports = splitReports(text);
  const faults = reports.map((report) => faultOf(report, origin));
  if (!faults.includes(undefined)) throw faults[0] ?? whyNoRecords(undefined, false);
  if (areMixed(reports)) throw mixedMachines();
  return reports.map((report, index) => {
    const fault = faults[index];
    if (fault) return { origin, error: new InputError(fault.code, `one of its reports ${fault.message}`) };
    return { origin, snapshot: reportSnapshot(report, origin, options, noticeOf(reports[index - 1]?.trailer ?? [])) };
  });
}

/** Text between two reports may be the heading of a fleet tool that we do not know, with a host's name or failure. */
function noticeOf(lines: string[]): string | undefined {
  if (lines.length === 0) return undefined;
  const shown = lines.slice(0, 3).map((line) => quoted(line.trim().slice(0, 200)));
  const more = lines.length > shown.length ? ` and ${counted(lines.length - shown.length, "more line")}` : "";
  return `follows text that was not understood: ${shown.join(", ")}${more}`;
}

function faultOf(report: Report, { host }: Origin): InputError | undefined {
  if (isFromRelease1(report)) return fromRelease1();
  if (report.records.length > 0) return hasReadableField(report) ? undefined : noFieldRead();
  return isEmptySelection(report) ? undefined : whyNoRecords(report, host !== undefined);
}

/** Whether dmidecode reached the table and `--type` picked nothing. Only that option drops the table's address. */
function isEmptySelection({ preamble, remarks, problems }: Report): boolean {
  const { release, version, structureCount, tableAddress } = preamble;
  const isSelection = release !== undefined && version !== undefined && (structureCount ?? tableAddress) === undefined;
  return isSelection && remarks.length + problems.length === 0;
}

function reportSnapshot(
  report: Report,
  { path, ...names }: Origin,
  { quirks, version: given }: ReadOptions,
  notice: string | undefined,
): Snapshot {
  const { preamble } = report;
  const { tableAddress, tableLength, structureCount } = preamble;
  const source: Source = {
    kind: "text",
    path,
    ...(preamble.release && { dmidecode_version: preamble.release }),
    ...names,
  };

  const version = preamble.version ?? given;
  // 3.0 printed two numbers for a 64-bit entry point too, but only a 32-bit one has a count.
  const is32Bit = preamble.version && (preamble.structureCount !== undefined || preamble.version.major < 3);
  const smbios = describeTable({
    version,
    tableAddress,
    tableLength,
    structureCount,
    entryPoint: preamble.entryPoint ?? (is32Bit ? "32-bit" : undefined),
  });
  return { source, smbios, notice, visit: readerOf(report, { quirks, version }) };
}
