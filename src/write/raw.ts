import type { Raw, Structure } from "../generated/document.js";
import { rawString } from "../printers/unknown.js";
import { encodeUtf8, fromHex } from "../table/bytes.js";
import { stringAreaOf } from "../table/record.js";
import { blankString } from "../table/record-editor.js";
import { describeStructure, Refusal } from "./refusal.js";

/** Text that either UTF-8 or Latin-1 may have stood for. */
const isOfEitherEncoding = (text: string) => /[\x80-\xff]/.test(text) && !/[\u0100-\uffff]/.test(text);

/** Before format 1.2, `raw` did not say how a string was encoded. Only a field's diagnostic did. */
function bytesOfString(text: string, structure: Structure): string {
  if (!isOfEitherEncoding(text)) return encodeUtf8(text);
  const notUtf8 = (structure.diagnostics ?? []).filter(({ code }) => code === "invalid_utf8");
  const quoted = notUtf8.map(({ raw = "" }) => fromHex(raw)).find((bytes) => rawString(bytes) === text);
  if (quoted !== undefined) return quoted;
  // A field would have that diagnostic if its string were Latin-1. A list has it for one entry at most.
  const { attributes } = structure;
  const hasOnlyFields = !("data" in attributes) && !Object.values(attributes).some(Array.isArray);
  if (hasOnlyFields || Object.values(attributes).includes(text)) return encodeUtf8(text);
  throw new Refusal(
    `${describeStructure(structure)}: raw.strings does not say whether a string is UTF-8 or Latin-1; save the table again with --dump`,
  );
}

function stringAreaOfRaw({ strings, string_area }: Raw, structure: Structure): string {
  if (string_area === undefined)
    return stringAreaOf(strings.map((text) => (text ? bytesOfString(text, structure) : blankString)));
  const area = fromHex(string_area);
  // The strings end at the first empty one. A last one without its zero is cut off.
  const stored = area.split("\0").slice(0, -1);
  const whole = stored.includes("") ? stored.slice(0, stored.indexOf("")) : stored;
  if (JSON.stringify(whole.map(rawString)) === JSON.stringify(strings)) return area;
  throw new Refusal(
    `${describeStructure(structure)}: raw.strings differs from raw.string_area; remove string_area to write the former`,
  );
}

/** The bytes that a structure's `raw` holds, as a byte string. */
export function bytesOfRaw(structure: Structure): string {
  const { raw } = structure;
  if (!raw)
    throw new Refusal(`${describeStructure(structure)} has no raw; copy a structure that was saved with --dump`);
  return fromHex(raw.data) + stringAreaOfRaw(raw, structure);
}
