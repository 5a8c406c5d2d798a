import type { Json } from "../fields/schema.js";
import type { Table } from "../table/table.js";
import type { Version } from "../table/version.js";

/** How the bytes in a document's `raw` are to be read. */
export interface WriteOptions {
  quirks?: boolean | undefined;
  /** For a document that has no version of its own. */
  version?: Version | undefined;
}

/** A value of the JSON that was written into the bytes. */
export interface Edit {
  readonly handle: string | null;
  readonly kind: string;
  /** `handle`, or a path in `attributes`. */
  readonly key: string;
  /** Left out under `--redact`. Undefined stands for a field that the structure did not show. */
  readonly values?: { readonly before: Json | undefined; readonly after: Json | undefined };
}

export interface TableToSave {
  readonly table: Table;
  readonly edits: readonly Edit[];
  /** Each is a predicate, such as "has no end-of-table structure", that follows the input's name in a message. */
  readonly warnings: readonly string[];
}
