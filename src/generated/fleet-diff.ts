// Made by `npm run generate`. Do not edit.

/**
 * What `diff` found between two folders, archives or files of many machines.
 */
export interface FleetDiffReport {
  /**
   * The version of this format. This release writes 1.3.
   */
  schema_version: string;
  /**
   * The machines that only the new side has.
   */
  added: {
    /**
     * The machine's host name or, without one, its file's name.
     */
    name: string;
    source: Source;
  }[];
  /**
   * The machines that only the old side has.
   */
  removed: {
    /**
     * The machine's host name or, without one, its file's name.
     */
    name: string;
    source: Source;
  }[];
  /**
   * The machines with a change, sorted by name.
   */
  changed: {
    /**
     * The machine's host name or, without one, its file's name.
     */
    name: string;
    report: Report;
  }[];
  /**
   * The others that were compared. Their reports may have notes.
   */
  unchanged: {
    /**
     * The machine's host name or, without one, its file's name.
     */
    name: string;
    report: Report;
  }[];
  /**
   * The names of machines that one side could not read, or has twice.
   */
  not_compared: string[];
}
/**
 * Where the table came from.
 */
export interface Source {
  /**
   * The form of the input, or the way in which this machine was read.
   */
  kind: "dump" | "table" | "directory" | "windows" | "ioreg" | "text" | "sysfs" | "sysfs_id" | "efi" | "memory" | "cim";
  /**
   * The file as it was named; `-` is standard input. Null where there is no file.
   */
  path: string | null;
  /**
   * The path inside the archive or the bundle that `path` names.
   */
  member?: string;
  /**
   * The release that a text report's banner names.
   */
  dmidecode_version?: string;
  /**
   * The report's place, from 1, in a stream that holds several.
   */
  report_number?: number;
  /**
   * The machine's name, where a fleet tool, a log or a support bundle gives it.
   */
  host?: string;
  /**
   * The file of saved JSON that it was read from again, where `path` names no file of its own.
   */
  saved_in?: string;
}
/**
 * What `diff` found for one machine.
 */
export interface Report {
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
