import { standardLayoutOf } from "../printers/layouts.js";
import { nibbleOf } from "../table/bytes.js";
import { isTidy } from "./cleanup.js";
import { readWarning } from "./preamble.js";

// What a record's text means hardly depends on the rest of its report. This file says exactly on what it does,
// so that a record that was read once need not be read again.

/** One record's part of a report, from its handle line up to the next one. */
export interface Block {
  readonly start: number;
  readonly end: number;
  readonly type: number;
  readonly handle: number;
}

export interface Blocks {
  /** The first starts where the preamble ends. The last is the end marker. */
  readonly blocks: Block[];
  /** What decides how older wordings and hex dumps are read: the release and the SMBIOS version. */
  readonly edition: string;
  /** That, and what decides how vendor records are read: the system's manufacturer and product. */
  readonly machine: string;
}

/** After the handle's four digits. */
export const handleEnd = "Handle 0x0000".length;
const handleLine = /Handle 0x[0-9A-F]{4}, DMI type \d/y;
const preamble = /^# dmidecode (3\.\d+|2\.1\d)(.*)\n(?:[^\n\t]+\n){0,3}?((?:SMBIOS|Legacy DMI) [\d.]+ present\.)\n/;

function typeAt(text: string, start: number): number {
  handleLine.lastIndex = start;
  if (!handleLine.test(text)) return -1;
  let type = 0;
  for (let at = handleLine.lastIndex - 1; text.charCodeAt(at) >= 0x30 && type < 1000; at++)
    type = 10 * type + text.charCodeAt(at) - 0x30;
  return type;
}

function handleAt(text: string, start: number): number {
  let handle = 0;
  for (let at = start + handleEnd - 4; at < start + handleEnd; at++)
    handle = 16 * handle + nibbleOf(text.charCodeAt(at));
  return handle;
}

/** The records of one whole report in dmidecode's own layout. Undefined for any other text. */
export function blocksOf(text: string): Blocks | undefined {
  const head = preamble.exec(text);
  if (!head || !text.endsWith(" bytes\nEnd Of Table\n\n")) return undefined;
  const blocks: Block[] = [];
  let systems = "";
  for (let gap = text.indexOf("\n\n"); gap + 2 < text.length; ) {
    const start = gap + 2;
    gap = text.indexOf("\n\n", start);
    const type = gap < 0 ? -1 : typeAt(text, start);
    if (type < 0 || (type === 127) !== (gap + 2 === text.length)) return undefined;
    blocks.push({ start, end: gap + 2, type, handle: handleAt(text, start) });
    if (type !== 1) continue;
    const system = /^.*\n.*\n\tManufacturer:.*\n\tProduct Name:.*\n/.exec(text.slice(start + handleEnd, gap + 1));
    if (!system) return undefined;
    systems += system[0];
  }
  const edition = `${head[1]}${head[2]} ${head[3]}`;
  return { blocks, edition, machine: `${edition}\n${systems}` };
}

/** HPE 199 depends on the processors, HPE 233 on the records before it, and the end marker shows that a report is whole. */
const neverAlone = [127, 199, 233];

/** For each type: what the meaning of a record depends on, beyond its own text. */
export const dependencies = Array.from({ length: 256 }, (_, type) => dependencyOf(type));

function dependencyOf(type: number): "nothing" | "edition" | "machine" | "report" {
  if (neverAlone.includes(type)) return "report";
  if (type >= 128) return "machine";
  const layout = standardLayoutOf(type);
  // From type 40 on, some release prints a hex dump, and that is read by the SMBIOS version.
  return type < 40 && layout && !layout.revise ? "nothing" : "edition";
}

const oneRecord = /^.*\n[^\t\n].*\n(?:\t.*\n)*\n$/;
const oneRecordOfEntries = /^.*\n(?:(?:\t|On Board Device |Additional Information ).*\n)*\n$/;

/** Whether a block is one record and nothing else, so that it has no effect on its neighbours or its report. */
export function standsAlone(block: string, type: number): boolean {
  if (block.length > 0x4000 || !(type === 10 || type === 40 ? oneRecordOfEntries : oneRecord).test(block)) return false;
  // A warning, among the lines or in place of the name, may belong to the report.
  if (block.includes("WARN:") || readWarning(block.slice(block.indexOf("\n") + 1))) return false;
  return isTidy(block) && (type >= 40 || !block.includes("\tHeader and Data:"));
}
