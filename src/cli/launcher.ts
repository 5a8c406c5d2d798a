import { closeSync, openSync, readFileSync, readSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

// Starts the installed command. Compiling its chunks takes longer than all that one run does, so V8's compiled form
// is kept beside them, as Python does in __pycache__. Whoever may write there may change the code itself too.

/** The file with the chunks that every run needs. Each other chunk has a file of its own name. */
declare const FIRST_FILE: string;

interface Module {
  exports: unknown;
}

const chunks: Record<string, (module: Module, require: (name: string) => unknown) => void> = {};
const loaded = new Map<string, Module>();
const uncached: [path: string, script: Script][] = [];
/** A smaller chunk compiles in less time than its cache takes to read. */
const worthCaching = 10_000;

const scratch = Buffer.allocUnsafeSlow(0x200000);

/** Good until the next call. Touching fresh memory for each file would cost more than reading it. */
function bytesOf(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const count = readSync(descriptor, scratch, 0, scratch.length, 0);
    const isWhole = readSync(descriptor, scratch, count, scratch.length - count, count) === 0 && count < scratch.length;
    return isWhole ? scratch.subarray(0, count) : readFileSync(path);
  } finally {
    closeSync(descriptor);
  }
}

function readCache(path: string): Buffer | undefined {
  try {
    return bytesOf(path);
  } catch {
    return undefined;
  }
}

/** V8 does not check what it is given, so no run may ever see half a file. */
function writeCache(path: string, script: Script): void {
  const draft = `${path}.${process.pid}`;
  try {
    writeFileSync(draft, "", { flag: "wx" });
    try {
      writeFileSync(draft, script.createCachedData(), { flush: true });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // A read-only installation only starts more slowly.
  }
}

function readChunks(file: string): void {
  const filename = `${__dirname}/${file}`;
  const source = bytesOf(filename).toString("latin1");
  // A file's name holds a hash of its content.
  const cachePath = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;
  const cachedData = source.length < worthCaching ? undefined : readCache(cachePath);
  const script = new Script(source, { filename, cachedData });
  if (source.length >= worthCaching && !cachedData) uncached.push([cachePath, script]);
  Object.assign(chunks, script.runInThisContext());
}

function load(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  let module = loaded.get(name);
  if (!module) {
    module = { exports: {} };
    loaded.set(name, module);
    if (!chunks[name]) readChunks(name.slice(2));
    chunks[name]?.(module, load);
  }
  return module.exports;
}

// A cache holds only the functions that have run, so it is made after a run that read a table.
process.on("exit", (code) => {
  const readsNoTable = /^(-h|-V|--(help|version|list-.*|get-yargs-completions|worker-thread)|schema|completion)$/;
  if (uncached.length === 0 || code > 1 || process.argv.some((word) => readsNoTable.test(word))) return;
  for (const [path, script] of uncached) writeCache(path, script);
});

readChunks(FIRST_FILE);
load("./entry.cjs");
