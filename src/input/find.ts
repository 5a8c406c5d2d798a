import { fstatSync } from "node:fs";
import { tableSnapshot } from "../machine/snapshot.js";
import { InputError } from "../table/errors.js";
import { packingNameOf } from "./archives/signatures.js";
import { closeFile, imageOfFile, openFile, readAt, readUpTo, statOf } from "./descriptors.js";
import { treeOnDisk } from "./folders/disk.js";
import { readMachineFolder, walkTree } from "./folders/walk.js";
import { isImage } from "./formats/detect.js";
import { tableInImage } from "./formats/memory/search.js";
import { inputLimit } from "./limits.js";
import type { FindOptions } from "./options.js";
import { type Found, failure } from "./payload.js";

const chunkSize = 0x40000;

/** All that these files, folders and archives hold, in order. `-` is standard input. A failure is given, not thrown. */
export async function* find(paths: Iterable<string>, options: FindOptions): AsyncGenerator<Found> {
  for (const path of paths) {
    const isFolder = path !== "-" && statOf(path)?.isDirectory();
    yield* isFolder ? findInFolder(path, options) : findInFile(path, options);
  }
}

async function* findInFolder(path: string, options: FindOptions): AsyncGenerator<Found> {
  const tree = treeOnDisk(path);
  let isEmpty = true;
  for (const input of walkTree(tree)) {
    isEmpty = false;
    if ("origin" in input) yield input;
    else if (input.kind) yield readMachineFolder(tree, input.path, input.kind, options);
    else yield* findInFile(tree.pathOf(input.path), options);
  }
  if (isEmpty) yield failure({ path }, new InputError("not_smbios", "is a directory without tables or reports in it"));
}

async function* findInFile(path: string, options: FindOptions): AsyncGenerator<Found> {
  let descriptor: number | undefined;
  try {
    descriptor = openFile(path);
    const bytes = readUpTo(descriptor, inputLimit + 1);
    if (bytes.length <= inputLimit && !packingNameOf(bytes)) yield { origin: { path }, bytes };
    else yield* findInStream(descriptor, bytes, path, options);
  } catch (error) {
    yield failure({ path }, error);
  } finally {
    closeFile(descriptor);
  }
}

/** A file that is packed, or longer than one report may be. `start` is what has been read of it. */
async function* findInStream(
  descriptor: number,
  start: Uint8Array,
  path: string,
  options: FindOptions,
): AsyncGenerator<Found> {
  const stats = fstatSync(descriptor);
  if (stats.isFile() && !packingNameOf(start) && isImage(start, options.inputFormat)) {
    const table = tableInImage(imageOfFile(descriptor), options.quirks);
    yield { origin: { path }, snapshot: tableSnapshot({ kind: "memory", path }, table, options.quirks) };
    return;
  }
  let lengthRead = 0;
  function* chunks(): Generator<Uint8Array> {
    for (let chunk = start; chunk.length > 0; chunk = readUpTo(descriptor, chunkSize)) {
      lengthRead += chunk.length;
      yield chunk;
    }
  }
  function* chunksAgain(): Generator<Uint8Array> {
    for (let offset = 0; offset < stats.size; offset += chunkSize) yield readAt(descriptor, offset, chunkSize);
  }
  // Standard input may be a file whose start someone else has read.
  const again = stats.isFile() && path !== "-" ? chunksAgain : undefined;
  const { unpack } = await import("./archives/unpack.js");
  yield* unpack({ origin: { path }, chunks: chunks(), again }, () => Math.max(lengthRead, stats.size), options);
}
