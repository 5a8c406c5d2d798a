import { toJson } from "../../escapes.js";
import type { Document } from "../../generated/document.js";
import { fitsDocument } from "../../generated/document-validator.js";
import { viewOf } from "../../table/bytes.js";
import type { Sink } from "../task.js";
import { type Key, SharedStore } from "./shared-store.js";

/** A record's JSON is kept without its handle, which in text is no part of the key. */
const handleStart = '{"handle":"0x';
const handleJsonLength = handleStart.length + 4;
const structuresStart = '"structures":[';

/** The scopes that are no entry's place: of the records that depend on nothing, and of the names of other scopes. */
export const anywhere = 1;
const scopeNames = 2;

/** One record of a machine. */
export interface Part {
  readonly handle: number;
  /** Where the store has the record's JSON, or 0 if the record must be read. */
  readonly entry: number;
  /** What to keep a new record's JSON under, if it is to be kept. */
  readonly key: Key | undefined;
}

/**
 * The machines of a fleet share most of their records. This keeps the JSON of each record once it has passed the
 * schema, so that of a later machine only the new records are read. The output is the same to the byte.
 */
export class RecordReuse {
  private readonly store: SharedStore;
  private output = Buffer.allocUnsafeSlow(0x40000);
  private length = 0;

  constructor(memory: SharedArrayBuffer) {
    this.store = new SharedStore(memory);
  }

  /** A number for all that a record's meaning depends on. The same in every thread, or 0 once the store is full. */
  scopeNamed(name: string): number {
    const bytes = Buffer.from(name, "latin1");
    const key = { view: viewOf(bytes), start: 0, end: bytes.length, scope: scopeNames };
    return this.store.find(key) || this.store.add(key, bytes.subarray(0, 0));
  }

  find(key: Key | undefined): number {
    return key ? this.store.find(key) : 0;
  }

  /** `fresh` has a structure for each part without an entry. If it does not fit the schema, nothing is printed. */
  print(fresh: Document, parts: readonly Part[], sink: Sink): boolean {
    if (!fitsDocument(fresh)) return false;
    const frame = toJson({ ...fresh, structures: [] });
    const inside = frame.indexOf(structuresStart) + structuresStart.length;
    this.length = 0;
    this.write(frame.slice(0, inside));
    let next = 0;
    for (const part of parts) {
      if (part !== parts[0]) this.output[this.length++] = 0x2c;
      if (part.entry !== 0) this.copy(part);
      else {
        const start = this.length + handleJsonLength;
        this.write(toJson(fresh.structures[next++]));
        if (part.key) this.store.add(part.key, this.output.subarray(start, this.length));
      }
    }
    this.write(`${frame.slice(inside)}\n`);
    sink.print(this.output.subarray(0, this.length));
    return true;
  }

  private copy({ handle, entry }: Part): void {
    const [start, length] = [this.store.valueStart(entry), this.store.valueLength(entry)];
    this.reserve(handleJsonLength + length);
    const { output } = this;
    for (let index = 0; index < handleStart.length; index++) output[this.length++] = handleStart.charCodeAt(index);
    for (let shift = 12; shift >= 0; shift -= 4)
      output[this.length++] = "0123456789ABCDEF".charCodeAt((handle >> shift) & 0xf);
    this.length += this.store.bytes.copy(output, this.length, start, start + length);
  }

  private write(text: string): void {
    this.reserve(3 * text.length);
    this.length += this.output.write(text, this.length);
  }

  /** With a byte to spare for a comma. */
  private reserve(count: number): void {
    if (this.length + count >= this.output.length)
      this.output = Buffer.concat([this.output], 2 * (this.length + count + 1));
  }
}
