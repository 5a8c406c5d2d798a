import { viewOf } from "../../table/bytes.js";

/** All the memory that reuse may take, for all threads together. Once it is full, nothing more is kept. */
const storeSize = 64 * 1024 * 1024;
const places = 1 << 18;
const mostProbes = 8;
/** The cells are the places of a hash table, then the count of the bytes in use. */
const usedCell = places;
const firstEntry = 4 * (places + 1);
/** An entry is its scope, the lengths of its key and its value, and then those two. */
const entryHead = 12;

export const newStoreMemory = (): SharedArrayBuffer => new SharedArrayBuffer(storeSize);

/** A range of bytes to look up. Equal bytes in different scopes are different keys. */
export interface Key {
  readonly view: DataView;
  readonly start: number;
  readonly end: number;
  readonly scope: number;
}

/** A map from bytes to bytes that threads share without locks: an entry is written whole, and only then published. */
export class SharedStore {
  readonly bytes: Buffer;
  private readonly view: DataView;
  private readonly cells: Int32Array;

  constructor(memory: SharedArrayBuffer) {
    this.bytes = Buffer.from(memory);
    this.view = viewOf(this.bytes);
    this.cells = new Int32Array(memory, 0, places + 1);
  }

  /** Where the key's entry is, or 0. */
  find(key: Key): number {
    const hash = hashOf(key);
    for (let probe = 0; probe < mostProbes; probe++) {
      const entry = Atomics.load(this.cells, (hash + probe) & (places - 1));
      if (entry === 0 || this.holds(entry, key)) return entry;
    }
    return 0;
  }

  /** Where the new entry is, or 0 if there is no room. */
  add(key: Key, value: Uint8Array): number {
    const keyLength = key.end - key.start;
    const size = entryHead + keyLength + value.length;
    if (firstEntry + Atomics.load(this.cells, usedCell) + size > storeSize) return 0;
    const entry = firstEntry + Atomics.add(this.cells, usedCell, size);
    if (entry + size > storeSize) return 0;

    this.view.setInt32(entry, key.scope, true);
    this.view.setInt32(entry + 4, keyLength, true);
    this.view.setInt32(entry + 8, value.length, true);
    Buffer.from(key.view.buffer, key.view.byteOffset + key.start, keyLength).copy(this.bytes, entry + entryHead);
    this.bytes.set(value, entry + entryHead + keyLength);
    const hash = hashOf(key);
    for (let probe = 0; probe < mostProbes; probe++) {
      if (Atomics.compareExchange(this.cells, (hash + probe) & (places - 1), 0, entry) === 0) return entry;
    }
    return 0;
  }

  valueStart(entry: number): number {
    return entry + entryHead + this.view.getInt32(entry + 4, true);
  }

  valueLength(entry: number): number {
    return this.view.getInt32(entry + 8, true);
  }

  private holds(entry: number, { view, start, end, scope }: Key): boolean {
    const own = this.view;
    if (own.getInt32(entry + 4, true) !== end - start || own.getInt32(entry, true) !== scope) return false;
    const shift = entry + entryHead - start;
    let at = start;
    for (; at + 4 <= end; at += 4) if (own.getInt32(at + shift, true) !== view.getInt32(at, true)) return false;
    for (; at < end; at++) if (own.getUint8(at + shift) !== view.getUint8(at)) return false;
    return true;
  }
}

function hashOf({ view, start, end, scope }: Key): number {
  let hash = scope;
  let at = start;
  for (; at + 4 <= end; at += 4) hash = Math.imul(hash ^ view.getInt32(at, true), 0x9e3779b1) ^ (hash >>> 15);
  for (; at < end; at++) hash = Math.imul(hash ^ view.getUint8(at), 0x9e3779b1) ^ (hash >>> 15);
  return hash >>> 14;
}
