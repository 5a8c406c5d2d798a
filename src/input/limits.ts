import { InputError } from "../table/errors.js";

/** The most bytes of one table or one report, after gunzip too. The largest real one that we know has 170 KB. */
export const inputLimit = 16 * 1024 * 1024;

export function tooLargeError(limit = inputLimit, advice = ""): InputError {
  const subject = { [inputLimit]: "one table or report", [savedLimit]: "one saved document" }[limit] ?? "this file";
  return new InputError("too_large", `is too large: the limit for ${subject} is ${limit / 2 ** 20} MiB${advice}`);
}

/** How many wrappings may be nested around one table or report. A mail with a pasted log from a bundle has about six. */
export const wrappingLimit = 12;

/** The most bytes of one saved document. JSON is several times the size of the table that it comes from. */
export const savedLimit = 64 * 1024 * 1024;

/** The most bytes of one JSON value that `validate` takes, such as an array of many documents. */
export const jsonValueLimit = 256 * 1024 * 1024;
