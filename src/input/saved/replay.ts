import type { Field, Group, Part } from "../../fields/declarations.js";
import { type Reading, readingThatSays } from "../../fields/emit.js";
import type { Visitor } from "../../fields/events.js";
import type { Json, JsonObject } from "../../fields/schema.js";
import { keysOf, membersOf } from "../../schema/attributes.js";
import { dotted, encodeUtf8 } from "../../table/bytes.js";

// Sends a saved structure's attributes as the events that once made them.

const membersByParts = new WeakMap<readonly Part[], Map<string, Field | Group>>();

function membersByKey(parts: readonly Part[]): Map<string, Field | Group> {
  const members =
    membersByParts.get(parts) ??
    new Map(membersOf(parts).flatMap((member) => keysOf(member).map(([key]) => [key, member])));
  membersByParts.set(parts, members);
  return members;
}

const wordsForNull = ["Not Specified", "Unknown", "Not Settable", "Not Present"];

/** dmidecode's text for a plain value, which `--string` prints and saved JSON does not hold. */
function textOf({ codec, siblings = [] }: Field, value: Json | undefined, owner: JsonObject): string | undefined {
  if (typeof value === "string" && codec.verbatim) return dotted(encodeUtf8(value));
  return (value === null ? wordsForNull : [`${value}`, `${value} MHz`]).find((text) => {
    const raw = codec.parse(text);
    return (
      raw !== undefined &&
      codec.value(raw) === value &&
      siblings.every((sibling) => sibling.value(raw) === owner[sibling.key])
    );
  });
}

function readingOf(field: Field, value: Json | undefined, owner: JsonObject, number: number): Reading {
  const text = () => (field.item ? undefined : textOf(field, value, owner));
  return readingThatSays(field, { value, siblings: owner, text }, number);
}

function replayField(
  field: Field,
  owner: JsonObject,
  visitor: Visitor,
  number: number,
  event: "attr" | "subattr",
): void {
  const saved = owner[field.key ?? ""];
  const reading = readingOf(field, field.children ? (saved as JsonObject).value : saved, owner, number);
  if (field.item) {
    visitor.listStart?.(reading);
    for (const item of Array.isArray(saved) ? saved : []) visitor.listItem?.(readingOf(field, item, {}, number));
    visitor.listEnd?.();
  } else visitor[event]?.(reading);
  if (field.children) replayParts(field.children, saved as JsonObject, visitor, number, "subattr");
}

function replayGroup({ key, bare = false, numberKey, parts }: Group, entries: Json[], visitor: Visitor): void {
  visitor.groupStart?.({ key, bare, countLine: undefined });
  for (const [index, entry] of entries.entries()) {
    const [onlyKey = ""] = membersByKey(parts).keys();
    const owner = bare ? { [onlyKey]: entry } : (entry as JsonObject);
    const number = Number(owner[numberKey?.[0] ?? ""] ?? index + 1);
    visitor.entry?.({ number, numberKey: numberKey?.[0], title: undefined });
    replayParts(parts, owner, visitor, number);
  }
  visitor.groupEnd?.();
}

/** The attributes must fit the schema of these parts. Their order is kept. */
export function replayParts(
  parts: readonly Part[],
  owner: JsonObject,
  visitor: Visitor,
  number = 0,
  event: "attr" | "subattr" = "attr",
): void {
  const members = membersByKey(parts);
  for (const member of new Set(Object.keys(owner).flatMap((key) => members.get(key) ?? []))) {
    if (member.tag === "group") replayGroup(member, owner[member.key] as Json[], visitor);
    else replayField(member, owner, visitor, number, event);
  }
}
