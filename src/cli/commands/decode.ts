import type { Source, Structure } from "../../generated/document.js";
import { documentOf } from "../../machine/document.js";
import type { Snapshot } from "../../machine/snapshot.js";
import { toJson } from "../../output/escapes.js";
import { standardLayoutOf } from "../../printers/layouts.js";
import { InputError } from "../../table/errors.js";
import { TextVisitor } from "../../visitors/text.js";
import type { Flags } from "../arguments/parse.js";
import { type Selector, selectorOf } from "../arguments/selection.js";
import type { MachineHandler, Settings } from "../run/machine-handler.js";
import { UsageError } from "../terminal/exit-codes.js";
import { dumpHandler } from "./dump-bin.js";
import { type AnswerFormat, answerFormatOf, oemStringHandler, stringHandler } from "./strings.js";
import { preambleOf } from "./text-preamble.js";

function checkExclusions(flags: Flags): void {
  const strings = [...(flags.string ?? []), ...(flags["oem-string"] ?? [])];
  if (strings.length > 1) throw new UsageError("Only one string can be specified");
  const handle = flags["oem-string"] ? undefined : flags.handle;
  if (flags["dump-bin"] !== undefined && flags["dump-table"] !== undefined)
    throw new UsageError("Options --dump-bin and --dump-table are mutually exclusive");
  const dump = flags["dump-table"] === undefined ? "dump-bin" : "dump-table";
  if ([strings[0], flags.type, handle, flags[dump]].filter((given) => given !== undefined).length > 1) {
    throw new UsageError(`Options --string, --type, --handle and --${dump} are mutually exclusive`);
  }
}

/** How the formats that print line by line write one answer or one structure. */
export interface LineFormat {
  answers: AnswerFormat;
  /** Without it, a document is printed whole. */
  structure?: (structure: Structure & { source: Source }) => string;
}

function lineFormatOf(settings: Settings): LineFormat {
  // A line is a checked structure and the checked source, which is all that its own schema asks.
  const structure = (line: unknown) => `${toJson(line)}\n`;
  return { answers: answerFormatOf(settings), ...(settings.flags.format === "ndjson" && { structure }) };
}

export function createHandler(settings: Settings, lines = lineFormatOf(settings)): MachineHandler {
  const { flags } = settings;
  checkExclusions(flags);
  const selects = selectorOf(flags);
  if (flags.string?.[0] !== undefined) return stringHandler(flags.string[0], lines.answers);
  if (flags["oem-string"]?.[0] !== undefined) return oemStringHandler(flags["oem-string"][0], selects, lines.answers);
  const dumpPath = flags["dump-bin"] ?? flags["dump-table"];
  if (dumpPath !== undefined) return dumpHandler(dumpPath, settings);

  const { each } =
    flags.format === "text" ? textHandler(flags, selects) : jsonHandler(settings, selects, lines.structure);
  return {
    each(snapshot, sink, name) {
      refuseWhatNeedsRoot(snapshot, flags, selects);
      each(snapshot, sink, name);
    },
  };
}

function refuseWhatNeedsRoot({ partial }: Snapshot, flags: Flags, selects: Selector | undefined): void {
  if (!partial) return;
  const isWanted = (type: number) =>
    selects?.picks({ type, kind: standardLayoutOf(type)?.kind ?? "", handle: null }) ?? true;
  if (flags.dump || ![0, 1, 2, 3].some(isWanted)) throw partial.refusal;
}

function textHandler({ quiet, dump, type }: Flags, selects: Selector | undefined): MachineHandler {
  return {
    each(snapshot, sink, name) {
      if (snapshot.saved) throw new InputError("not_smbios", "is saved JSON, which does not hold dmidecode's text");
      const visitor = new TextVisitor({ quiet, dump, selects: selects?.picks });
      snapshot.visit(visitor, quiet);
      sink.print((quiet ? "" : preambleOf(snapshot, type !== undefined)) + visitor.text);
      for (const warning of visitor.warnings) sink.warn(`${name}: ${warning}`);
    },
  };
}

const hiddenWhenQuiet = ["unknown", "inactive", "end_of_table"];

function jsonHandler(
  { flags, terminal }: Settings,
  selects: Selector | undefined,
  lineOf: LineFormat["structure"],
): MachineHandler {
  const isShown = ({ type, kind, handle }: Structure) =>
    !(flags.quiet && hiddenWhenQuiet.includes(kind)) &&
    (selects?.picks({ type, kind, handle: handle === null ? null : Number(handle) }) ?? true);
  return {
    each(snapshot, sink, name) {
      const document = documentOf(snapshot, { raw: flags.dump }, selects?.needs);
      if (flags.quiet || selects) document.structures = document.structures.filter(isShown);
      const { source, structures, diagnostics } = document;
      if (lineOf) sink.print(structures.map((structure) => lineOf({ source, ...structure })).join(""));
      else sink.print(`${toJson(document, flags.pretty ?? terminal)}\n`);
      for (const { code, message } of diagnostics) {
        if ((lineOf && code !== "damaged_wrapping") || code === "partial_source") sink.warn(`${name}: ${message}`);
      }
    },
  };
}
