// Made by `npm run generate`. Do not edit.
import type {Source} from "./document.js";
import type {DiffReport} from "./diff.js";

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
    report: DiffReport;
  }[];
  /**
   * The others that were compared. Their reports may have notes.
   */
  unchanged: {
    /**
     * The machine's host name or, without one, its file's name.
     */
    name: string;
    report: DiffReport;
  }[];
  /**
   * The names of machines that one side could not read, or has twice.
   */
  not_compared: string[];
}
