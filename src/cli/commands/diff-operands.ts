import { basename, relative, sep } from "node:path";
import { promisify } from "node:util";
import { deflateRaw, inflateRaw } from "node:zlib";
import type { FleetFiles, Place } from "../../fleet/pairing.js";
import type { Source } from "../../generated/document.js";
import { statOf } from "../../input/descriptors.js";
import { find } from "../../input/find.js";
import { describeInput, displayName, noticeText, warningsOn } from "../../input/names.js";
import { opener } from "../../input/open.js";
import type { InputOptions } from "../../input/options.js";
import { failure, type Notice, type Payload, type Result } from "../../input/payload.js";
import { InputError } from "../../table/errors.js";
import type { Sink } from "../run/machine-handler.js";
import { exit } from "../terminal/exit-codes.js";

/** A machine that has been seen, and is opened again when its turn comes. */
export interface StoredMachine {
  source: Source;
  reopen(): Promise<Result>;
}

/** What one operand of `diff` holds. */
export type Operand = FleetFiles<StoredMachine> & { path: string };

const pathBelow = (operand: string, { path, member }: Result["origin"]) =>
  [relative(operand, path ?? "").replaceAll(sep, "/"), member].filter(Boolean).join("/");

function placeOf(operand: string, result: Result, reopen: StoredMachine["reopen"]): Place<StoredMachine> {
  const { origin, snapshot } = result;
  // A copy, since a string that was cut from a machine's text keeps all of that text in memory.
  const source = snapshot && structuredClone(snapshot.source);
  // Of the documents in one file, each still names the file that it was made from.
  const savedFrom = snapshot?.sharesFile ? (source?.member ?? source?.path) : undefined;
  return {
    machine: source && { source, reopen },
    host: source?.host ?? origin.host,
    file: savedFrom ?? pathBelow(operand, origin),
  };
}

// zlib's synchronous functions free their buffers only at the next turn of the event loop, which would never come.
const deflate = promisify(deflateRaw);
const inflate = promisify(inflateRaw);

async function findAgain(path: string, options: InputOptions): Promise<Payload | Result> {
  for await (const found of find([path], options)) if (!("notice" in found)) return found;
  return failure({ path }, new InputError("unreadable", "changed while it was read"));
}

/** Gives a function that opens the machine again. A file is read again, and other bytes are kept compressed. */
async function storeForReopening({ bytes, ...rest }: Payload, options: InputOptions): Promise<StoredMachine["reopen"]> {
  const openOne = (found: Payload | Result) => opener(options)(found)[0] as Result;
  const { path, member } = rest.origin;
  if (path !== null && path !== "-" && member === undefined && statOf(path)?.isFile())
    return async () => openOne(await findAgain(path, options));
  // A copy, since zlib gives a part of a larger buffer.
  const deflated = new Uint8Array(await deflate(bytes));
  return async () => openOne({ ...rest, bytes: await inflate(deflated) });
}

const held = (result: Result) => async () => result;

function tell(result: Result, sink: Sink): void {
  const messages = result.error ? [result.error.message] : warningsOn(result.snapshot);
  for (const message of messages) sink.warn(`${describeInput(result)}: ${message}`);
  if (result.error) sink.fail(exit.unreadable);
}

/** Reads all that an operand holds, and reports what cannot be read. */
export async function readOperand(path: string, options: InputOptions, sink: Sink): Promise<Operand> {
  function refuse(cause: string): void {
    sink.warn(`${displayName(path)}: ${cause}`);
    sink.fail(exit.unreadable);
  }
  const operand: Operand = { path, baseName: basename(path), places: [], skipped: [], isFolder: false, refuse };
  const open = opener(options);

  async function addMachines(found: Payload | Result): Promise<void> {
    const results = open(found);
    const isOneMachine = "bytes" in found && found.piece === undefined && results.length === 1;
    for (const result of results) {
      tell(result, sink);
      const reopen = isOneMachine ? await storeForReopening(found, options) : held(result);
      operand.places.push(placeOf(path, result, reopen));
    }
  }

  function addNotice(found: Notice): void {
    sink.warn(noticeText(found));
    for (const member of found.skipped ?? []) operand.skipped.push(pathBelow(path, { ...found.origin, member }));
  }

  for await (const found of find([path], options)) {
    operand.isFolder = found.origin.path !== path;
    if ("notice" in found) addNotice(found);
    else await addMachines(found);
  }
  return operand;
}
