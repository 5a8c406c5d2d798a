import { isObject, type Unchecked } from "../../fields/schema.js";
import type { Document } from "../../generated/document.js";
import documentValidator from "../../generated/validators/document.validator.js";
import { describeTable, type Origin, type SavedJson } from "../../machine/snapshot.js";
import { allLayouts } from "../../printers/layouts.js";
import { attributesOfLayout } from "../../schema/attributes.js";
import { sourceSchema } from "../../schema/common.js";
import { schemaOf } from "../../schema/names.js";
import { schemaVersion } from "../../schema/version.js";
import { violationIn } from "../../schema/violations.js";
import { InputError } from "../../table/errors.js";
import { structureLimit, tooManyStructures } from "../../table/limits.js";
import type { Content } from "../content.js";
import { mistakeText } from "../json-mistakes.js";
import { orFailure, type Result } from "../payload.js";
import { savedSnapshot } from "./snapshot.js";
import { type SavedValue, savedText, valuesIn } from "./values.js";

/** Whether a text is JSON of ours. Inside another tool's JSON, these quotes would be escaped. */
export const looksSaved = (text: string): boolean =>
  /^(?:\xef\xbb\xbf)?\s*(?:\[\s*)?\{/.test(text) &&
  /(?<!\\)"(?:schema_version"\s*:\s*"\d|attributes"\s*:\s*\{)/.test(text);

/** Whether the content is JSON of ours. The first byte is tested first, so that a table is not turned into text. */
export const isSaved = (content: Content): boolean =>
  /^[\s[{\xef]/.test(String.fromCharCode(content.bytes[0] ?? 0)) && looksSaved(content.text);

const documentKeys = ["schema_version", "source", "smbios", "structures", "diagnostics"];
const smbiosKeys = [
  "version",
  "major",
  "minor",
  "entry_point",
  "table_address",
  "table_length_bytes",
  "structure_count",
];
const structureKeys = ["handle", "type", "kind", "name", "length", "attributes", "raw", "unparsed", "diagnostics"];
const attributeKeys = new Map<unknown, string[]>();

function attributeKeysOf(kind: unknown): string[] {
  const layout = attributeKeys.has(kind) ? undefined : allLayouts.find((each) => each.kind === kind);
  if (layout) attributeKeys.set(kind, Object.keys(attributesOfLayout(layout)));
  return attributeKeys.get(kind) ?? [];
}

const only = (keys: readonly string[], value: unknown) =>
  isObject(value) ? Object.fromEntries(Object.entries(value).filter(([key]) => keys.includes(key))) : value;

/** People paste UUIDs and PCI addresses in upper case, as Windows and older dmidecode print them. */
function withLowerCaseIds(value: unknown, key = ""): unknown {
  if (typeof value === "string") return /(?:^|_)uuid$|^bus_address$/.test(key) ? value.toLowerCase() : value;
  if (Array.isArray(value)) return value.map((item) => withLowerCaseIds(item));
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([inner, item]) => [inner, withLowerCaseIds(item, inner)]));
}

/** The kinds whose identifiers can be edited. */
const kindsWithIds: readonly unknown[] = [
  "system",
  "system_slot",
  "onboard_device",
  "management_controller_host_interface",
];

function ownOfStructure(value: unknown): unknown {
  if (!isObject(value)) return value;
  const attributes = only(attributeKeysOf(value.kind), value.attributes);
  return only(structureKeys, {
    ...value,
    attributes: kindsWithIds.includes(value.kind) ? withLowerCaseIds(attributes) : attributes,
  });
}

const useDocument = "which holds no table; save the document with: dmidecode-json > FILE";
const otherOutputs: Partial<Record<string, string>> = {
  facts: `is a file of our facts, ${useDocument}`,
  "named-facts": `is a file of our facts, ${useDocument}`,
  check: `is a report of check, ${useDocument}`,
  diff: `is a report of diff, ${useDocument}`,
  "fleet-diff": `is a report of diff, ${useDocument}`,
};

/** ` (handle 0x0100)`, for a path that leads into a structure: `/structures/1/attributes/uuid` */
function handleAt(path: string, structures: unknown): string {
  const index = /^\/structures\/(\d+)\/attributes/.exec(path)?.[1];
  const handle: unknown = Array.isArray(structures) ? structures[Number(index)]?.handle : undefined;
  return typeof handle === "string" ? ` (handle ${handle})` : "";
}

/** The document in a value, without the keys that a user has added beside ours. */
export function savedJsonOf(value: unknown): SavedJson {
  const other = otherOutputs[schemaOf(value)];
  if (other) throw new InputError("not_smbios", other);
  const { source, smbios, structures } = isObject(value) ? value : ({} as Unchecked);
  if (Array.isArray(structures) && structures.length > structureLimit) throw tooManyStructures();
  const document = only(documentKeys, {
    ...Object(value),
    source: only(Object.keys(sourceSchema.properties ?? {}), source),
    smbios: only(smbiosKeys, smbios),
    structures: Array.isArray(structures) ? structures.map(ownOfStructure) : structures,
  });
  const violation = documentValidator.fits(document) ? undefined : violationIn(document, "document");
  if (violation)
    throw new InputError(
      "unreadable",
      `is JSON, but not a document of ours: ${violation.path || "it"} ${violation.message}${handleAt(violation.path, structures)}`,
    );
  return { document: document as Document, asGiven: value as Document };
}

const isLine = (value: unknown): value is Unchecked => isObject(value) && "attributes" in value;

/** Whether an NDJSON line continues a machine. Live machines share one source, so a repeated first structure ends one. */
function isSameMachine(first: Unchecked, line: Unchecked): boolean {
  const origin = (each: Unchecked) =>
    JSON.stringify(Object.entries(each).filter(([key]) => !structureKeys.includes(key)));
  const isRepeat =
    line.handle === first.handle && line.kind === first.kind && (line.handle !== null || Number(line.type) <= 1);
  return !isRepeat && origin(first) === origin(line);
}

/** What a file holds of one machine: a JSON value, or the lines of NDJSON that start with that value. */
interface Entry extends SavedValue {
  lines?: Unchecked[];
}

function entriesIn(text: string): Entry[] {
  const entries: Entry[] = [];
  let lines: Unchecked[] = [];
  const items = [...valuesIn(text)].flatMap((saved) => [saved.value].flat().map((value) => ({ ...saved, value })));
  for (const item of items) {
    const { value, mistake } = item;
    if (!isLine(value)) {
      entries.push(item);
      // A broken line does not end the machine that it stands in.
      if (!mistake) lines = [];
    } else if (lines[0] && isSameMachine(lines[0], value)) lines.push(value);
    else {
      lines = [value];
      entries.push({ ...item, lines });
    }
  }
  return entries;
}

const documentOfLines = (lines: readonly Unchecked[]) => ({
  schema_version: schemaVersion,
  source: lines[0]?.source,
  smbios: describeTable({}),
  structures: lines,
  diagnostics: [],
});

function openEntry({ line, value, lines, mistake }: Entry, origin: Origin, isAlone: boolean): Result {
  if (mistake) return { origin, error: new InputError("unreadable", mistakeText(mistake)) };
  const result = orFailure<Result>(origin, () => {
    const saved = savedJsonOf(lines ? documentOfLines(lines) : value);
    return { origin, snapshot: savedSnapshot(saved, origin) };
  });
  const { error } = result;
  if (!error || isAlone || error.code === "not_smbios") return result;
  return { origin, error: new InputError(error.code, `line ${line} ${error.message}`) };
}

/** Each document in a text of JSON, of NDJSON or of an array of either, and an error for each value that is none. */
export function openSaved({ bytes }: Content, origin: Origin): Result[] {
  const entries = entriesIn(savedText(bytes));
  const results = entries.map((entry) => openEntry(entry, origin, entries.length === 1));
  // A file of a whole fleet's facts gets one message.
  const message = results[0]?.error?.message;
  const isOneFailure = message !== undefined && results.every(({ error }) => error?.message === message);
  return isOneFailure ? results.slice(0, 1) : results;
}
