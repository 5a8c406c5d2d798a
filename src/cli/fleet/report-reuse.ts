import { assemble } from "../../document.js";
import type { Document } from "../../generated/document.js";
import { type InputOptions, versionOption } from "../../input/detect.js";
import { openReports } from "../../input/reports.js";
import { type Block, type Blocks, blocksOf, dependencies, handleEnd, standsAlone } from "../../report/blocks.js";
import { isTidy } from "../../report/cleanup.js";
import { startsWith, toByteString, viewOf } from "../../table/bytes.js";
import { InputError } from "../../table/errors.js";
import type { Sink } from "../task.js";
import { anywhere, type Part, type RecordReuse } from "./record-reuse.js";

interface TextPart extends Part {
  readonly block: Block;
}

/** Prints a text report's document, reading only its new records. At any doubt it prints nothing and says false. */
export function printReportReusing(reuse: RecordReuse, bytes: Buffer, options: InputOptions, sink: Sink): boolean {
  const text = startsWith(bytes, "# dmidecode") ? toByteString(bytes) : "";
  const report = blocksOf(text);
  if (!report) return false;
  const parts = partsOf(reuse, report, text, viewOf(bytes));
  const fresh = readNew(text, parts, options);
  return fresh !== undefined && reuse.print(fresh, parts, sink);
}

function partsOf(reuse: RecordReuse, { blocks, edition, machine }: Blocks, text: string, view: DataView): TextPart[] {
  const scopes = {
    nothing: anywhere,
    edition: reuse.scopeNamed(edition),
    machine: reuse.scopeNamed(machine),
    report: 0,
  };
  const parts = blocks.map((block): TextPart => {
    const { start, end, type, handle } = block;
    const scope = scopes[dependencies[type] ?? "report"];
    const key = scope === 0 ? undefined : { view, start: start + handleEnd, end, scope };
    const entry = reuse.find(key);
    return {
      block,
      handle,
      entry,
      key: key && entry === 0 && standsAlone(text.slice(start, end), type) ? key : undefined,
    };
  });
  // A new vendor record is read in the light of the system and its processors.
  if (!parts.some(({ block, entry }) => entry === 0 && block.type >= 128)) return parts;
  return parts.map((part) => (part.block.type === 1 || part.block.type === 4 ? { ...part, entry: 0 } : part));
}

/** The document of the preamble and the new records, if it has exactly one structure for each. */
function readNew(text: string, parts: TextPart[], options: InputOptions): Document | undefined {
  const fresh = parts.filter(({ entry }) => entry === 0).map(({ block }) => block);
  const reduced = [text.slice(0, parts[0]?.block.start), ...fresh.map(({ start, end }) => text.slice(start, end))].join(
    "",
  );
  if (!isTidy(reduced)) return undefined;
  const { quirks = true, path = null } = options;
  const [snapshot, ...others] = openReports(reduced, { path, quirks, version: versionOption(options) });
  if (!snapshot || snapshot instanceof InputError || others.length > 0) return undefined;
  const document = assemble(snapshot);
  const { structures } = document;
  const agrees =
    structures.length === fresh.length &&
    structures.every(({ type, handle }, index) => handle !== null && type === fresh[index]?.type);
  return agrees ? document : undefined;
}
