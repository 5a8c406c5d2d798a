import type { Visitor } from "../fields/events.js";
import type { Document } from "../generated/document.js";
import type { InputOptions } from "../input/options.js";
import { type DocumentOptions, documentOf } from "../machine/document.js";
import { type Locations, locationsOf } from "../machine/locations.js";
import type { InputError } from "../table/errors.js";
import { described, isObjectOrArray } from "./arguments.js";
import { finish } from "./finish.js";
import { type Input, openInput, snapshotOf } from "./input.js";
import { checkedOptions } from "./options.js";

export interface DecodeOptions extends InputOptions, DocumentOptions {}

export interface DecodeAllOptions extends DecodeOptions {
  /** Is told of each report in the stream that holds no record. Without it, the first such report is thrown. */
  onError?(error: InputError): void;
}

/**
 * The document of one machine, from its table in any wrapping or from dmidecode's text.
 * A broken table gives all that can be read, with diagnostics.
 * @throws {InputError} If nothing can be read, or the text holds several reports.
 */
export function decode(input: Input, options?: DecodeOptions): Document {
  const checked = checkedOptions(options);
  return documentOf(snapshotOf(input, checked), checked);
}

/** Like `decode`, with a document for each of the reports in a text. */
export function decodeAll(input: Input, options?: DecodeAllOptions): Document[] {
  const checked = checkedOptions(options);
  return openInput(input, checked).flatMap((result) => {
    if (!result.error || !checked.onError) return documentOf(finish(result, checked), checked);
    checked.onError(result.error);
    return [];
  });
}

/** Sends one machine's structures to a visitor as events, without building a document. */
export function visit(input: Input, visitor: Visitor, options?: InputOptions): void {
  if (!isObjectOrArray(visitor))
    throw new TypeError(`The visitor must be an object with methods, not ${described(visitor)}`);
  snapshotOf(input, checkedOptions(options)).visit(visitor);
}

/** Where each structure and each value is in a binary table. Undefined for text. It throws as `decode` does. */
export function locate(input: Input, options?: InputOptions): Locations | undefined {
  return locationsOf(snapshotOf(input, checkedOptions(options)));
}
