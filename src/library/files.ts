import type { Document } from "../generated/document.js";
import { find } from "../input/find.js";
import { describeInput, noticeText, warningsOn } from "../input/names.js";
import { opener } from "../input/open.js";
import type { Result } from "../input/payload.js";
import { documentOf } from "../machine/document.js";
import type { Snapshot } from "../machine/snapshot.js";
import { InputError } from "../table/errors.js";
import { checkedOptions, described, isObjectOrArray } from "./arguments.js";
import type { DecodeOptions } from "./decode.js";
import { finish } from "./finish.js";

export interface DecodeFilesOptions extends Omit<DecodeOptions, "path"> {
  /** Is told of each file or machine that cannot be read, and the others are still given. Without it, the first is thrown. */
  onError?(error: InputError): void;
  /** Is told what the command says on standard error without failing, such as skipped members. The default is `console.warn`. */
  onWarning?(message: string): void;
}

function* checkedPaths(paths: unknown): Generator<string> {
  const isList = isObjectOrArray(paths) && Symbol.iterator in paths && !ArrayBuffer.isView(paths);
  for (const path of isList ? (paths as Iterable<unknown>) : [paths]) {
    if (typeof path !== "string") throw new TypeError(`A path must be a string, not ${described(path)}`);
    yield path;
  }
}

/** Among many files, an error must say which it is about. */
function withOrigin(error: InputError, result: Result): InputError {
  const { path, member, host } = result.origin;
  const named = new InputError(error.code, `${describeInput(result)}: ${error.message}`);
  return Object.assign(named, { path: path ?? undefined, member, host });
}

function* documentsOf(result: Result, options: DecodeFilesOptions): Generator<Document> {
  const { onError, onWarning = console.warn } = options;
  let snapshot: Snapshot;
  let document: Document;
  try {
    snapshot = finish(result, options);
    document = documentOf(snapshot, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!onError) throw withOrigin(error, result);
    onError(withOrigin(error, result));
    return;
  }
  for (const warning of warningsOn(snapshot)) onWarning(`${describeInput(result)}: ${warning}`);
  yield document;
}

/**
 * A document for each machine in these files, folders and archives, one at a time, as the command prints them.
 * @throws {InputError} For the first that cannot be read, unless `onError` is given.
 */
export async function* decodeFiles(
  paths: string | Iterable<string>,
  options?: DecodeFilesOptions,
): AsyncGenerator<Document, void> {
  const checked = checkedOptions(options);
  const { onWarning = console.warn } = checked;
  const open = opener(checked);
  for await (const found of find(checkedPaths(paths), checked)) {
    if ("notice" in found) onWarning(noticeText(found));
    else for (const result of open(found)) yield* documentsOf(result, checked);
  }
}
