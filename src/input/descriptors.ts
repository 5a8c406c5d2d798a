import { closeSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { pathOnDisk } from "./file-names.js";
import type { Image } from "./formats/memory/image.js";
import { inputLimit, tooLargeError } from "./limits.js";
import { errorCode } from "./system-errors.js";

/** Undefined if the path leads nowhere. Opening it will then say what is wrong. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(pathOnDisk(path));
  } catch {
    return undefined;
  }
}

/** Repeats a read or a write for as long as a descriptor in non-blocking mode is not ready for it. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) === "EOF") return 0;
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** `-` is standard input. */
export const openFile = (path: string): number => (path === "-" ? 0 : openSync(pathOnDisk(path), "r"));

export function closeFile(descriptor: number | undefined): void {
  if (descriptor) closeSync(descriptor);
}

export function withFile<Value>(path: string, use: (descriptor: number) => Value): Value {
  const descriptor = openFile(path);
  try {
    return use(descriptor);
  } finally {
    closeFile(descriptor);
  }
}

/** A reused read buffer. Nearly every file fits in it, and is then copied out at its real size. */
let scratch: Buffer | undefined;
let peeked: Uint8Array | undefined;

/** Returns bytes to standard input, for its next reader. */
export function putBack(bytes: Uint8Array): void {
  peeked = bytes;
}

/** Reads on after `before` until the end, or until there are `most` bytes. Sizes are not asked for: sysfs has none. */
export function readUpTo(descriptor: number, most: number, before: Uint8Array = new Uint8Array()): Buffer {
  const start = (descriptor === 0 && peeked) || before;
  if (descriptor === 0) peeked = undefined;
  scratch ??= Buffer.allocUnsafeSlow(0x40000);
  let buffer = start.length < scratch.length ? scratch : Buffer.allocUnsafe(start.length + 1);
  buffer.set(start);
  let filled = start.length;
  while (filled < most) {
    if (filled === buffer.length) buffer = Buffer.concat([buffer], Math.min(4 * filled, most));
    const count = whenReady(() => readSync(descriptor, buffer, filled, Math.min(buffer.length, most) - filled, null));
    if (count === 0) break;
    filled += count;
  }
  return buffer === scratch ? Buffer.from(buffer.subarray(0, filled)) : buffer.subarray(0, filled);
}

/** Fewer bytes come back where the file ends. */
export function readAt(descriptor: number, offset: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length);
  let filled = 0;
  while (filled < length) {
    const count = readSync(descriptor, buffer, filled, length - filled, offset + filled);
    if (count === 0) break;
    filled += count;
  }
  return buffer.subarray(0, filled);
}

export const imageOfFile = (descriptor: number): Image => ({
  read: (offset, length) => readAt(descriptor, offset, length),
});

export function readWhole(path: string, limit = inputLimit): Buffer {
  const bytes = withFile(path, (descriptor) => readUpTo(descriptor, limit + 1));
  if (bytes.length > limit) throw tooLargeError(limit);
  return bytes;
}
