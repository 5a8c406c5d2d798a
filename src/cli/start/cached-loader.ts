import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";

// Compiling the command takes longer than decoding a table, so the build saves V8's compiled form of each of its parts.

/** It holds the checksum. V8 would copy a cache that does not start at a multiple of 8. */
const headerLength = 8;
const checksumOfNode = crc32(`${process.version} ${process.platform} ${process.arch}`);

/** By path. V8 does not notice a damaged cache, or one of other code with the same length, so each has a checksum. */
const parts = new Map<string, { exports: object; script: Script; checksum: number }>();

function readCache(path: string, checksumOfCode: number): Buffer | undefined {
  try {
    const file = readFileSync(`${path}.cache`);
    const cache = file.subarray(headerLength);
    return file.readUint32LE() === crc32(cache, checksumOfCode) ? cache : undefined;
  } catch {
    return undefined;
  }
}

/** The `require` of the command's parts. Each is a function, as Node would make it of a CommonJS module. */
function load(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  const path = __dirname + name.slice(1);
  if (!parts.has(path)) {
    const code = readFileSync(path);
    const checksum = crc32(code, checksumOfNode);
    const script = new Script(code.toString("latin1"), { filename: path, cachedData: readCache(path, checksum) });
    const exports = {};
    parts.set(path, { exports, script, checksum });
    script.runInThisContext()(exports, load);
  }
  return parts.get(path)?.exports;
}

/** For the build: the cache file of each part that has been loaded, with the functions that have run so far. */
export function cacheFiles(): [path: string, content: Buffer][] {
  return [...parts].map(([path, { script, checksum }]) => {
    const file = Buffer.concat([Buffer.alloc(headerLength), script.createCachedData()]);
    file.writeUint32LE(crc32(file.subarray(headerLength), checksum));
    return [`${path}.cache`, file];
  });
}

load("./main.cjs");
