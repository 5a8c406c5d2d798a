import { factsOf } from "../facts/facts.js";
import { lazy } from "../fields/codec.js";
import type { Facts } from "../generated/facts.js";
import { Inspection } from "../machine/inspected.js";
import { fileOffsetOf, type Snapshot } from "../machine/snapshot.js";
import type { Table } from "../table/table.js";
import { versionCode } from "../table/version.js";

/** The table that the rules look at. */
export class Subject extends Inspection {
  readonly table: Table | undefined;
  /** Where the table starts in its file. */
  readonly fileOffset: number | undefined;
  /** As `versionCode` gives it. */
  readonly version: number | undefined;
  /** Whether the bytes of every structure are known: from a table, or from the text of `--dump`. */
  readonly hasBytes: boolean;
  /** For policies. They are worked out on the first call. */
  readonly facts: () => Facts;

  constructor(snapshot: Snapshot) {
    super(snapshot);
    this.facts = lazy(() => factsOf(snapshot));
    const { major, minor } = snapshot.smbios;
    this.table = snapshot.table;
    this.fileOffset = snapshot.table && fileOffsetOf(snapshot.source, snapshot.table);
    this.version = major === null || minor === null ? undefined : versionCode({ major, minor });
    this.hasBytes = this.inspected.every(({ record }) => record !== undefined);
  }
}
