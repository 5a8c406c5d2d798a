import type { Document } from "../generated/document.js";
import { find } from "../input/find.js";
import { describeInput, noticeText, warningsOn } from "../input/names.js";
import { opener } from "../input/open.js";
import type { InputOptions } from "../input/options.js";
import type { Result } from "../input/payload.js";
import { type DocumentOptions, documentOf } from "../machine/document.js";
import type { Snapshot } from "../machine/snapshot.js";
import { InputError } from "../table/errors.js";
import { described, isObjectOrArray } from "./arguments.js";
import { finish } from "./finish.js";
import { Machine } from "./input.js";
import { checkedOptions } from "./options.js";

export interface MachinesInOptions extends Omit<InputOptions, "path"> {
  /** Is told of each file or machine that cannot be read, and the others are still given. Without it, the first is thrown. */
  onError?(error: InputError): void;
  /** Is told what the command says on standard error without failing, such as skipped members. The default is `console.warn`. */
  onWarning?(message: string): void;
}

export interface DecodeFilesOptions extends MachinesInOptions, DocumentOptions {}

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

/** What `make` gives for each machine. It is the one loop of the functions that read files. */
async function* eachMachine<Made>(
  paths: string | Iterable<string>,
  options: MachinesInOptions,
  make: (snapshot: Snapshot) => Made,
): AsyncGenerator<Made, void> {
  const { onError, onWarning = console.warn } = options;
  function made(result: Result): Made[] {
    try {
      return [make(finish(result, options))];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!onError) throw withOrigin(error, result);
      onError(withOrigin(error, result));
      return [];
    }
  }
  const open = opener(options);
  for await (const found of find(checkedPaths(paths), options)) {
    if ("notice" in found) onWarning(noticeText(found));
    for (const result of "notice" in found ? [] : open(found)) {
      const values = made(result);
      for (const warning of warningsOn(result.snapshot)) onWarning(`${describeInput(result)}: ${warning}`);
      yield* values;
    }
  }
}

/**
 * Each machine in these files, folders and archives, one at a time, for any function that takes an input.
 * @throws {InputError} For the first that cannot be read, unless `onError` is given.
 */
export async function* machinesIn(
  paths: string | Iterable<string>,
  options?: MachinesInOptions,
): AsyncGenerator<Machine, void> {
  const checked = checkedOptions(options);
  const finishAgain = (snapshot: Snapshot, redact: boolean | undefined) =>
    finish({ origin: snapshot.source, snapshot }, { quirks: checked.quirks, redact });
  yield* eachMachine(paths, checked, (snapshot) => new Machine(({ redact }) => finishAgain(snapshot, redact)));
}

/** A document for each machine, as the command prints them. It throws as `machinesIn` does. */
export async function* decodeFiles(
  paths: string | Iterable<string>,
  options?: DecodeFilesOptions,
): AsyncGenerator<Document, void> {
  const checked = checkedOptions(options);
  yield* eachMachine(paths, checked, (snapshot) => documentOf(snapshot, checked));
}
