import type { Origin } from "../machine/snapshot.js";
import { HostError, InputError } from "../table/errors.js";
import { Content } from "./content.js";
import { isImage, openFormat, plainFormatOf, textFormatOf } from "./formats/detect.js";
import { layers } from "./layers.js";
import { inputLimit, savedLimit, tooLargeError, wrappingLimit } from "./limits.js";
import type { InputOptions } from "./options.js";
import { asFiltered, attributed } from "./part-results.js";
import { orFailure, type Payload, type Result, withDamageToLast } from "./payload.js";
import { isSaved, openSaved } from "./saved/documents.js";
import type { Unwrapped } from "./wrappings/wrapping.js";

export const emptyOutputError = (): InputError =>
  new InputError("not_smbios", "is a tool's output with no table or report in it");

/**
 * The machines that a payload describes, and an error for each that should be among them and cannot be read.
 * `reportsBefore` counts the results of a stream's earlier pieces.
 * @throws {InputError} If the payload as a whole is nothing that we can read.
 */
export function open(payload: Payload, options: InputOptions, reportsBefore = 0): Result[] {
  const { inputFormat = "auto" } = options;
  const file = payload.isUnpacked ? undefined : payload.bytes;

  function unwrap(content: Content, origin: Origin, depth: number): Result[] {
    const isDocument = inputFormat === "auto" && isSaved(content);
    if (!isImage(content.bytes, inputFormat)) refuseTooLarge(content, isDocument);
    if (isDocument) return openSaved(content, origin);
    const plainFormat = plainFormatOf(content, inputFormat);
    const parts = plainFormat ? undefined : partsOf(content, origin);
    if (!parts) return openFormat(plainFormat ?? textFormatOf(content, inputFormat), content, origin, options, file);
    if (depth === wrappingLimit) throw new InputError("too_large", `is wrapped more than ${wrappingLimit} times over`);
    if (parts.length === 0) throw emptyOutputError();
    return parts.flatMap((part) => openPart(part, origin, depth + 1));
  }

  /** Opens one part, and gives its failure as a result so that the other parts are still read. */
  function openPart(part: Unwrapped, outer: Origin, depth: number): Result[] {
    const { content, host } = part;
    const origin = host === undefined ? outer : { ...outer, host };
    const opened =
      content instanceof InputError
        ? { origin, error: content }
        : orFailure(origin, () => unwrap(content, origin, depth));
    const all = [opened].flat().map((result) => (part.isFiltered ? asFiltered(result, options) : result));
    return attributed(withDamageToLast(all, part.damage), part, origin, outer);
  }

  if (payload.bytes.length === 0 && !payload.part) throw new InputError("not_smbios", "is empty");
  const results = payload.part
    ? openPart(partOfLog(payload), payload.origin, 1)
    : unwrap(new Content(payload.bytes), payload.origin, 0);
  const isOneMachine = results.length === 1 && payload.piece === undefined;
  return isOneMachine ? results : results.map((result, index) => numbered(result, reportsBefore + index + 1));
}

/** Opens payloads one after another. It counts the reports of a long stream across its pieces, and throws nothing. */
export function opener(options: InputOptions): (found: Payload | Result) => Result[] {
  let reportsBefore = 0;
  return (found) => {
    if (!("bytes" in found)) return [found];
    if (!found.piece) reportsBefore = 0;
    const results = [orFailure(found.origin, () => open(found, options, reportsBefore))].flat();
    reportsBefore += results.length;
    return withDamageToLast(results, found.damage);
  };
}

function refuseTooLarge({ length }: Content, isDocument: boolean): void {
  const limit = isDocument ? savedLimit : inputLimit;
  if (length > limit) throw tooLargeError(limit);
}

/** What the first wrapping that knows the content's form finds in it. */
function partsOf(content: Content, origin: Origin): Unwrapped[] | undefined {
  for (const wrapping of layers) {
    const parts = wrapping(content, origin);
    if (parts) return parts;
  }
  return undefined;
}

function partOfLog({ bytes, part: { failure, ...names } = {} }: Payload): Unwrapped {
  return { ...names, content: failure === undefined ? new Content(bytes) : new HostError("unreadable", failure) };
}

/** Adds `report_number` to one of several machines in a file. A saved document keeps the source that it has. */
function numbered(result: Result, number: number): Result {
  const { origin, snapshot } = result;
  if (!snapshot) return result;
  if (snapshot.saved) return { origin, snapshot: { ...snapshot, sharesFile: true } };
  return { origin, snapshot: { ...snapshot, source: { ...snapshot.source, report_number: number } } };
}
