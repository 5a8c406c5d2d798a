// Made by `npm run generate`. Do not edit.
import type {AttentionCode} from "./names.js";

/**
 * Many machines at a glance, as `facts --summary` prints them.
 */
export interface Summary {
  /**
   * The version of this format. This release writes 1.3.
   */
  schema_version: string;
  /**
   * How many machines were read.
   */
  machines: number;
  /**
   * How many inputs, or machines in them, could not be read.
   */
  unreadable: number;
  /**
   * The RAM of all machines.
   */
  memory: {
    /**
     * The sum of the totals that are known.
     */
    total_bytes: number;
    /**
     * How many machines have no known total, and so are not in the sum.
     */
    machines_unknown: number;
  };
  /**
   * The machines by their maker, the most common first. Null means that the table does not say.
   */
  manufacturers: {
    /**
     * As `system.manufacturer_name` in the facts.
     */
    manufacturer_name: string | null;
    /**
     * How many machines there are of this kind.
     */
    count: number;
  }[];
  /**
   * The machines by their model, the most common first. Null means that the table does not say.
   */
  models: {
    /**
     * As `system.manufacturer_name` in the facts.
     */
    manufacturer_name: string | null;
    /**
     * As `system.model` in the facts.
     */
    model: string | null;
    /**
     * How many machines there are of this kind.
     */
    count: number;
  }[];
  /**
   * The machines by their form, the most common first. Null means that the table does not say.
   */
  forms: {
    /**
     * As `system.form` in the facts.
     */
    form: string | null;
    /**
     * How many machines there are of this kind.
     */
    count: number;
  }[];
  /**
   * The machines by the model of their processors, the most common first. Null means that the table does not say.
   */
  processors: {
    /**
     * An entry of `processors.models` in the facts, or else the family, as in `Intel Core 2 Duo (model not known)`. A machine with two models counts for both.
     */
    model: string | null;
    /**
     * How many machines there are of this kind.
     */
    count: number;
  }[];
  /**
   * The memory modules by their size, type and rated speed, the most common first. Null means that the table does not say.
   */
  modules: {
    /**
     * The size of one module.
     */
    size_bytes: number | null;
    /**
     * The kind of memory, such as `DDR5`.
     */
    type: string | null;
    /**
     * The highest speed that it supports.
     */
    speed_mts: number | null;
    /**
     * How many modules there are of this kind.
     */
    count: number;
  }[];
  /**
   * What an operator may want to act on, the most pressing first. A code has an entry for each group of machines.
   */
  attention: {
    /**
     * `shared_serial_number`, `shared_uuid`, `firmware_behind`, `unbalanced_memory`, `mixed_modules` or `memory_below_rated_speed`. Later releases may add more.
     */
    code: AttentionCode;
    /**
     * What these machines have in common, in words that may change between releases.
     */
    message: string;
    /**
     * The `name` of each. One whose name is not its own alone is called by its file, or else by its place in the input.
     */
    machines: string[];
  }[];
}
