import type { Json } from "../fields/schema.js";
import { layoutOf } from "../printers/layouts.js";
import { attributesOf, type Decoded } from "./decoded.js";
import { type Difference, differences, shown } from "./differences.js";
import type { EditedRecord } from "./edits.js";
import { describeStructure, Refusal } from "./refusal.js";

export interface Rewrite extends EditedRecord {
  /** The structure as a reader finds it in the new table. */
  readonly result: Decoded;
  /** The JSON's `schema_version`. */
  readonly format: string;
}

/** Whether the key is only worked out from others, as `installed` and `release_date_iso` are. */
function isDerived(path: string, { original, result }: Rewrite): boolean {
  const key = path.split(".").at(-1);
  const keysIn = ({ record, readings }: Decoded) => [
    ...(readings.get(path)?.field.siblings ?? []),
    ...(layoutOf(record).derived ?? []),
  ];
  return [original, result].flatMap(keysIn).some((each) => each.key === key);
}

// Below, `before` is the JSON's value and `after` is the new table's. A fault is the text after the key in a message.

/** For a key that the user left alone. Undefined where its change only follows from an edit. */
function faultOfSideEffect({ path, before, after }: Difference, rewrite: Rewrite): string | undefined {
  // With the same bytes, only another structure can have changed the meaning. That gets a warning.
  if (rewrite.written.length === 0) return undefined;
  // An empty slot has no speed.
  const comesOrGoes = before === undefined || after === undefined;
  const repeatsBytes = "data" in rewrite.result.structure.attributes && (path === "data" || path === "strings");
  if (comesOrGoes || repeatsBytes || isDerived(path, rewrite)) return undefined;
  return "would change with another edit; set it to match";
}

/** Flags are read in the order of their bits, whatever their order in the JSON. */
function haveSameItems(first: Json | undefined, second: Json | undefined): boolean {
  if (!Array.isArray(first) || !Array.isArray(second)) return false;
  return shown([...new Set(first)].sort()) === shown(second.toSorted());
}

/** For a key whose value in the JSON is not that of `raw`. Undefined where the JSON is only of an older release. */
function faultOfEdit({ path, before, after }: Difference, rewrite: Rewrite): string | undefined {
  if (before === undefined) {
    // An older release has fewer derived keys, and decodes fewer vendors' records. 1.0 decodes less of type 42.
    const { wanted, original, format } = rewrite;
    const wasDecodedLess = wanted.kind !== original.structure.kind || (format === "1.0" && wanted.type === 42);
    const isNewer = wasDecodedLess || isDerived(path, rewrite);
    return isNewer ? undefined : "is missing; a field cannot be removed, but many can be null";
  }
  const wasWritten = rewrite.written.some((edit) => edit.path === path);
  if (wasWritten) return haveSameItems(before, after) ? undefined : "cannot hold this value";
  if (isDerived(path, rewrite)) return "only follows from another attribute; edit that one";
  if (after === undefined) return "is past the end of the structure, or does not apply to it";
  return "is not an attribute that can be written; make the same change in raw";
}

const isWithin = (path: string, outer: string) => `${path}.`.startsWith(`${outer}.`);

/** Throws unless the new structure says what the JSON does. */
export function verify(rewrite: Rewrite): void {
  const { original, wanted, result } = rewrite;
  const edits = differences(attributesOf(original.structure), attributesOf(wanted));
  const isEdited = ({ path }: Difference) =>
    edits.some((edit) => isWithin(edit.path, path) || isWithin(path, edit.path));
  const refuse = ({ path, before, after }: Difference, fault: string) =>
    new Refusal(
      `${describeStructure(wanted)}: ${path} ${fault}`,
      `the JSON has ${shown(before)}, the table ${shown(after)}`,
    );

  for (const difference of differences(attributesOf(wanted), attributesOf(result.structure))) {
    const fault = isEdited(difference) ? faultOfEdit(difference, rewrite) : faultOfSideEffect(difference, rewrite);
    if (fault) throw refuse(difference, fault);
  }
  for (const path of ["handle", "type", "length"] as const) {
    const before = wanted[path];
    const after = result.structure[path];
    if (before !== null && before !== after)
      throw refuse({ path, before, after }, "differs from the structure's bytes");
  }
}
