import type { Change, Note } from "../generated/diff.js";
import type { Document, Structure } from "../generated/document.js";
import diffValidator from "../generated/validators/diff.validator.js";
import { titleOf } from "../machine/identity.js";
import { groupBy } from "../machine/inventory.js";
import type { Snapshot } from "../machine/snapshot.js";
import type { CompleteDiffReport } from "../schema/complete.js";
import { guarded } from "../schema/guard.js";
import { schemaVersion } from "../schema/version.js";
import { differencesOf } from "./attributes.js";
import { differingBytes } from "./bytes.js";
import { changeAt, changeOf } from "./changes.js";
import { mayLack } from "./coverage.js";
import { type Candidate, candidatesOf, type Pair, pairUp } from "./pairing.js";
import { Side } from "./sides.js";

export interface DiffOptions {
  /** What to leave out: `KIND.KEY`, a whole `KIND`, or `*.KEY`. */
  ignore?: readonly string[];
}

/** What changed between two machines, and what could not be compared. */
export function diffSnapshots(
  oldSnapshot: Snapshot,
  newSnapshot: Snapshot,
  { ignore = [] }: DiffOptions = {},
): CompleteDiffReport {
  const older = new Side(oldSnapshot);
  const newer = new Side(newSnapshot);
  const isCompared = ({ kind, key }: Pick<Change, "kind" | "key">) => !isIgnored(kind, key, ignore);
  const pairs = pairStructures(older, newer).filter(([left, right]) =>
    isCompared({ kind: (left ?? right).structure.kind, key: null }),
  );

  const comparison = new Comparison(older, newer);
  for (const pair of pairs) comparison.add(pair);
  const changes = [...versionChange(older.document, newer.document), ...comparison.changes];
  const uncomparedKeys = comparison.uncomparedKeys.filter(isCompared).map(({ kind, key }) => `${kind}.${key}`);

  return guarded(diffValidator, {
    schema_version: schemaVersion,
    old: oldSnapshot.source,
    new: newSnapshot.source,
    changes: changes.filter(isCompared),
    notes: [
      ...notesOnSide(older, "old", comparison.notSavedInOld),
      ...notesOnSide(newer, "new", comparison.notSavedInNew),
      ...noteOnKeys([...new Set(uncomparedKeys)]),
      ...comparison.notesOnBytes,
    ],
  });
}

/** A name also covers the keys inside its own, and a date's `_iso` sibling. A null key is the whole structure. */
function isIgnored(kind: string, key: string | null, ignore: readonly string[]): boolean {
  const paths = [kind, "*"].map((owner) => (key === null ? `${owner}.` : `${owner}.${key}.`));
  return ignore.some((name) => paths.some((path) => path.startsWith(`${name}.`) || path.startsWith(`${name}_iso.`)));
}

function pairStructures(older: Side, newer: Side): Pair[] {
  const canFollowHandles = older.hasHandles && newer.hasHandles && older.whole && newer.whole;
  return pairUp(
    candidatesOf(older, canFollowHandles),
    candidatesOf(newer, canFollowHandles),
    (left, right) => differencesOf(left, right, older, newer).changed.length,
  );
}

/** Collects what each pair of structures shows. */
class Comparison {
  readonly changes: Change[] = [];
  /** The structures of the other side that a side seems to have been saved without. */
  readonly notSavedInOld: Structure[] = [];
  readonly notSavedInNew: Structure[] = [];
  readonly uncomparedKeys: { kind: string; key: string }[] = [];
  readonly notesOnBytes: Note[] = [];
  private readonly oldMayLack: (structure: Structure) => boolean;
  private readonly newMayLack: (structure: Structure) => boolean;

  constructor(
    private readonly older: Side,
    private readonly newer: Side,
  ) {
    this.oldMayLack = mayLack(older, newer);
    this.newMayLack = mayLack(newer, older);
  }

  add([left, right]: Pair): void {
    if (!left) this.addOnlyInNew(right);
    else if (!right) this.addOnlyInOld(left);
    else this.addInBoth(left, right);
  }

  private addOnlyInNew(right: Candidate): void {
    const { structure } = right;
    if (this.oldMayLack(structure)) this.notSavedInOld.push(structure);
    else this.changes.push({ ...changeOf([undefined, right], "added", null), new: structure.attributes });
  }

  private addOnlyInOld(left: Candidate): void {
    const { structure } = left;
    if (this.newMayLack(structure)) this.notSavedInNew.push(structure);
    else this.changes.push({ ...changeOf([left, undefined], "removed", null), old: structure.attributes });
  }

  private addInBoth(left: Candidate, right: Candidate): void {
    const { older, newer } = this;
    const { kind } = left.structure;
    const { changed, uncompared } = differencesOf(left, right, older, newer);
    for (const path of changed) this.changes.push(changeAt(left, right, path));
    for (const key of uncompared) this.uncomparedKeys.push({ kind, key });
    if (changed.length > 0 || !older.isTable || !newer.isTable) return;

    const places = differingBytes(older.detailsOf(left.structure), newer.detailsOf(right.structure));
    if (!places) return;
    const message = `${titleOf(kind, left.identity)} differs in ${places}, with no change in any value.`;
    this.notesOnBytes.push({ code: "bytes_differ", message, names: [kind] });
  }
}

function* notesOnSide(side: Side, name: string, lacking: readonly Structure[]): Generator<Note> {
  if (side.broken) {
    const message = `The ${name} side is cut short after ${side.structures.length} structures, so the machine may still have what it lacks.`;
    yield { code: "cut_short", message, names: [] };
  }
  const kinds = [...groupBy(lacking, ({ kind }) => kind)];
  if (kinds.length === 0) return;
  const counted = kinds.map(([kind, { length }]) => (length > 1 ? `${kind} (${length})` : kind)).join(", ");
  const message = `Not compared, since the ${name} side seems to have been saved without them: ${counted}.`;
  yield { code: "kinds_not_compared", message, names: kinds.map(([kind]) => kind) };
}

function noteOnKeys(names: string[]): Note[] {
  const message = `Not compared, since one side cannot show them: ${names.join(", ")}.`;
  return names.length > 0 ? [{ code: "keys_not_compared", message, names }] : [];
}

function versionChange(older: Document, newer: Document): Change[] {
  const before = older.smbios.version;
  const after = newer.smbios.version;
  if (before === null || after === null) return [];
  // Only a 64-bit entry point has a third number, so 3.2 and 3.2.1 may be one table.
  if (`${before}.`.startsWith(`${after}.`) || `${after}.`.startsWith(`${before}.`)) return [];
  return [
    {
      change: "changed",
      kind: "smbios",
      identity: null,
      old_handle: null,
      new_handle: null,
      key: "version",
      old: before,
      new: after,
    },
  ];
}
