import type { Origin } from "../../machine/snapshot.js";
import type { InputError } from "../../table/errors.js";
import type { Content } from "../content.js";

/** One thing that a wrapping holds. It may be wrapped again. */
export interface Unwrapped {
  /** An error stands for a part that should be there and is not, such as the answer of a host that was down. */
  readonly content: Content | InputError;
  /** The machine that it comes from, where the wrapping says. */
  readonly host?: string | undefined;
  /**
   * How a log names the host. A label stands before every line, while a heading, the default, names only the first
   * report below it. `none` is for a report that stands among named ones, under no heading of its own.
   */
  readonly naming?: "label" | "heading" | "none" | undefined;
  /** Whether the content is a table of which the user asked for only some structures. */
  readonly isFiltered?: boolean;
  /** Set if the wrapping is damaged and the content is only a part: a predicate such as "is cut short". */
  readonly damage?: string | undefined;
}

/**
 * Undoes something around a table or a report, such as compression, an encoding or the prefixes of a log. It gives the
 * parts that the content holds, or undefined if that has another form. Every input that is not plain is offered to
 * it, so it should be quick to say no.
 */
export type Wrapping = (content: Content, origin: Origin) => Unwrapped[] | undefined;
