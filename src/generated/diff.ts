// Made by `npm run generate`. Do not edit.
import type {Source} from "./document.js";

/**
 * What `diff` found.
 */
export interface DiffReport {
  /**
   * The version of this format. This release writes 1.3.
   */
  schema_version: string;
  old: Source;
  new: Source;
  /**
   * Empty if the two tables say the same.
   */
  changes: Change[];
  /**
   * They do not change the exit code. Version 1.0 wrote none.
   */
  notes?: Note[];
}
/**
 * One difference.
 */
export interface Change {
  /**
   * What happened to the structure.
   */
  change: "added" | "removed" | "changed";
  /**
   * The structure's kind, or `smbios` for the version of the table.
   */
  kind: string;
  /**
   * What the structure is, such as its locator. Null where its kind says it all.
   */
  identity: string | null;
  /**
   * Its handle in the old table.
   */
  old_handle: string | null;
  /**
   * Its handle in the new table.
   */
  new_handle: string | null;
  /**
   * The attribute that changed, with dots into objects. Null for a whole structure.
   */
  key: string | null;
  /**
   * The old value, or the attributes of a removed structure. Absent if there was none.
   */
  old?: unknown;
  /**
   * The new value, or the attributes of an added structure. Absent if there is none.
   */
  new?: unknown;
  /**
   * For a list: the items that only the old one has.
   */
  removed?: unknown[];
  /**
   * For a list: the items that only the new one has.
   */
  added?: unknown[];
}
/**
 * Something that was not compared, or that differs without being a change.
 */
export interface Note {
  /**
   * `kinds_not_compared`, `keys_not_compared`, `cut_short` or `bytes_differ`. Later releases may add more.
   */
  code: string;
  /**
   * The same for people. Its wording may change.
   */
  message: string;
  /**
   * The kinds, or each `KIND.KEY`, that it is about.
   */
  names: string[];
}
