import type { Source } from "../../generated/document.js";
import { type Origin, tableSnapshot } from "../../machine/snapshot.js";
import { startsWith } from "../../table/bytes.js";
import type { Table } from "../../table/table.js";
import type { Content } from "../content.js";
import { type InputFormat, type InputOptions, versionOption } from "../options.js";
import { orFailure, type Payload, type Result, withDamageToLast } from "../payload.js";
import { bareTable, dumpFile, looksLikeTable, looksLikeWindowsBlock, refuseRecoded, windowsBlock } from "./binary.js";
import { adviceOn } from "./foreign.js";
import { damageOfIoreg, ioregTable, looksLikeIoreg } from "./ioreg.js";
import { isElfCore } from "./memory/elf-core.js";
import { imageOfBytes } from "./memory/image.js";
import { tableInImage } from "./memory/search.js";
import { isPlainReport, openReports } from "./reports.js";

// Which format a content has once no wrapping is left, and the reader of each.

type Format = Exclude<InputFormat, "auto">;

/** Whether the input that starts with these bytes is an image of RAM, to which the size limit does not apply. */
export const isImage = (bytes: Uint8Array, given: InputFormat = "auto"): boolean =>
  given === "memory" || (given === "auto" && isElfCore(bytes));

/** The format of content that needs no unwrapping. A table has no signature, so no wrapping may see it first. */
export function plainFormatOf(content: Content, given: InputFormat = "auto"): Format | undefined {
  const { bytes } = content;
  if (given === "text" || given === "ioreg" || adviceOn(content)) return undefined;
  if (isImage(bytes, given)) return "memory";
  if (given !== "auto") return given;
  if (startsWith(bytes, "# dmidecode")) return isPlainReport(content.text) ? "text" : undefined;
  if (["_SM_", "_SM3_", "_DMI_"].some((anchor) => startsWith(bytes, anchor))) return "dump";
  if (looksLikeWindowsBlock(bytes)) return "windows";
  return looksLikeTable(bytes) ? "table" : undefined;
}

/** The format of content that no wrapping knows. */
export function textFormatOf({ text }: Content, given: InputFormat = "auto"): Format {
  if (given !== "auto") return given;
  return !text.startsWith("# dmidecode") && looksLikeIoreg(text) ? "ioreg" : "text";
}

function tableIn(content: Content, format: Exclude<Format, "text">, options: InputOptions): Table {
  if (format === "memory") return tableInImage(imageOfBytes(content.bytes), options.quirks);
  if (format === "ioreg") return ioregTable(content.text, options.quirks, versionOption(options));
  refuseRecoded(content.text);
  if (format === "dump") return dumpFile(content.bytes, options.quirks);
  return format === "windows" ? windowsBlock(content.bytes) : bareTable(content.bytes, versionOption(options));
}

/** `file` is the payload's bytes, where they are a file's own. A table that lies in them knows its offset there. */
export function openFormat(
  format: Format,
  content: Content,
  origin: Origin,
  options: InputOptions,
  file: Payload["bytes"] | undefined,
): Result[] {
  const { quirks = true } = options;
  if (format === "text") return openReports(content.text, origin, { quirks, version: versionOption(options) });
  const source: Source = { kind: format, ...origin };
  const read = (): Result => {
    const table = tableIn(content, format, options);
    const start = content.bytes === file && format !== "ioreg" ? table.bytes.byteOffset - file.byteOffset : undefined;
    return { origin, snapshot: tableSnapshot(source, { ...table, start }, quirks) };
  };
  return format === "ioreg" ? withDamageToLast([orFailure(origin, read)], damageOfIoreg(content.text)) : [read()];
}
