// Made by `npm run generate`. Do not edit.
import type {Source} from "./document.js";
import type {RuleId} from "./names.js";

/**
 * An error is a certain breach of the standard, a profile or a policy.
 */
export type Severity = "error" | "warning" | "note";

/**
 * What `check` found in one table.
 */
export interface CheckReport {
  /**
   * The version of this format. This release writes 1.3.
   */
  schema_version: string;
  /**
   * Where the table came from.
   */
  source: Source;
  /**
   * Whether no new finding is as severe as `--fail-on`.
   */
  passed: boolean;
  /**
   * The findings in numbers.
   */
  summary: {
    /**
     * New errors.
     */
    errors: number;
    /**
     * New warnings.
     */
    warnings: number;
    /**
     * New notes.
     */
    notes: number;
    /**
     * Findings that the baseline has.
     */
    known: number;
  };
  /**
   * In table order, those about the whole table first.
   */
  findings: Finding[];
  /**
   * The rules that were evaluated.
   */
  checked: string[];
  /**
   * The rules that this source cannot answer.
   */
  skipped: {
    /**
     * The rule's id.
     */
    rule: RuleId;
    /**
     * What the source lacks.
     */
    reason: string;
  }[];
  /**
   * Only with a baseline: its findings that are gone, as it has them.
   */
  fixed?: Finding[];
}
/**
 * One thing that is wrong.
 */
export interface Finding {
  /**
   * The rule's stable id. A policy's is `policy/` and its file's name.
   */
  rule: RuleId;
  severity: Severity;
  /**
   * What is wrong, for people. Its wording may change.
   */
  message: string;
  /**
   * The structure's handle. Null for the table as a whole.
   */
  handle: string | null;
  /**
   * The structure's kind.
   */
  kind: string | null;
  /**
   * What the structure is, such as its locator, whatever its handle.
   */
  identity: string | null;
  /**
   * The attribute.
   */
  key: string | null;
  /**
   * The value that was found.
   */
  found: unknown;
  /**
   * What should be there.
   */
  expected: string;
  /**
   * The section of DSP0134, or the other document that demands it.
   */
  section: string | null;
  /**
   * Equal for the same finding in a later table, also when handles were renumbered.
   */
  fingerprint: string;
  /**
   * Whether the baseline has it, so that it does not fail the check.
   */
  known: boolean;
  /**
   * Where the bytes at fault start, counted from the table's start. Null for text, for the entry point and for what is missing.
   */
  table_offset?: number | null;
  /**
   * Where they start in the input file, or in a folder's `DMI`. Null also where the file holds them in another form, such as gzip or base64.
   */
  file_offset?: number | null;
  /**
   * How many they are.
   */
  length_bytes?: number | null;
  /**
   * Where they start in their structure.
   */
  structure_offset?: number;
  /**
   * The first 32 of them, in hexadecimal.
   */
  bytes?: string;
}
