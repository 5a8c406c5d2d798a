import { assemble } from "../../document.js";
import { toJson } from "../../escapes.js";
import type { Document } from "../../generated/document.js";
import { fitsDocument } from "../../generated/document-validator.js";
import { type InputOptions, versionOption } from "../../input/detect.js";
import { openReports } from "../../input/reports.js";
import { type Block, type Blocks, blocksOf, dependencyOf, handleEnd, standsAlone } from "../../report/blocks.js";
import { isTidy } from "../../report/cleanup.js";
import { startsWith, toByteString, viewOf } from "../../table/bytes.js";
import { InputError } from "../../table/errors.js";
import type { Sink } from "../task.js";
import { type Key, SharedStore } from "./shared-store.js";

const handleStart = '{"handle":"0x';
const handleJsonLength = handleStart.length + 4;
const dependencies = Array.from({ length: 256 }, (_, type) => dependencyOf(type));
/** The scopes that are no entry's place: of the records that depend on nothing, and of the names of other scopes. */
const [anywhere, scopeNames] = [1, 2];

interface Part {
  readonly block: Block;
  readonly key: Key | undefined;
  /** Where the store has the record's JSON, or 0 if the record must be read. */
  entry: number;
}

/**
 * The machines of a fleet share most of their records. This keeps the JSON of each record of a text report once
 * it has passed the schema, and reads of a later report only the records that are new. The output is the same
 * to the byte, and at any doubt a report is left to the usual way.
 */
export class RecordReuse {
  private readonly store: SharedStore;
  private output = Buffer.allocUnsafeSlow(0x40000);
  private length = 0;

  constructor(
    memory: SharedArrayBuffer,
    private readonly options: InputOptions,
  ) {
    this.store = new SharedStore(memory);
  }

  printDocument(bytes: Buffer, path: string, sink: Sink): boolean {
    const text = startsWith(bytes, "# dmidecode") ? toByteString(bytes) : "";
    const report = blocksOf(text);
    if (!report) return false;
    const parts = this.partsOf(report, viewOf(bytes));
    const document = this.readNew(text, parts, path);
    if (!document) return false;

    const frame = toJson({ ...document, structures: [] });
    const inside = frame.indexOf('"structures":[') + '"structures":['.length;
    this.length = 0;
    this.write(frame.slice(0, inside));
    let next = 0;
    for (const { block, key, entry } of parts) {
      if (block !== report.blocks[0]) this.output[this.length++] = 0x2c;
      if (entry !== 0) this.copy(bytes, block, entry);
      else {
        const start = this.length + handleJsonLength;
        this.write(toJson(document.structures[next++]));
        if (key && standsAlone(text.slice(block.start, block.end), block.type))
          this.store.add(key, this.output.subarray(start, this.length));
      }
    }
    this.write(`${frame.slice(inside)}\n`);
    sink.print(this.output.subarray(0, this.length));
    return true;
  }

  private partsOf({ blocks, edition, machine }: Blocks, view: DataView): Part[] {
    const scopes = {
      nothing: anywhere,
      edition: this.scopeNamed(edition),
      machine: this.scopeNamed(machine),
      report: 0,
    };
    const parts = blocks.map((block): Part => {
      const scope = scopes[dependencies[block.type] ?? "report"];
      const key = scope === 0 ? undefined : { view, start: block.start + handleEnd, end: block.end, scope };
      return { block, key, entry: key ? this.store.find(key) : 0 };
    });
    // A new vendor record is read in the light of the system and its processors.
    if (parts.some(({ block, entry }) => entry === 0 && block.type >= 128)) {
      return parts.map((part) =>
        part.entry !== 0 && (part.block.type === 1 || part.block.type === 4)
          ? { block: part.block, key: undefined, entry: 0 }
          : part,
      );
    }
    return parts;
  }

  /** The same number in every thread, or 0 once the store is full. */
  private scopeNamed(name: string): number {
    const bytes = Buffer.from(name, "latin1");
    const key = { view: viewOf(bytes), start: 0, end: bytes.length, scope: scopeNames };
    return this.store.find(key) || this.store.add(key, bytes.subarray(0, 0));
  }

  /** The checked document of the preamble and the new records, if it has exactly one structure for each. */
  private readNew(text: string, parts: Part[], path: string): Document | undefined {
    const fresh = parts.filter(({ entry }) => entry === 0).map(({ block }) => block);
    const reduced = [
      text.slice(0, parts[0]?.block.start),
      ...fresh.map(({ start, end }) => text.slice(start, end)),
    ].join("");
    if (!isTidy(reduced)) return undefined;
    const { quirks = true } = this.options;
    const [snapshot, ...others] = openReports(reduced, { path, quirks, version: versionOption(this.options) });
    if (!snapshot || snapshot instanceof InputError || others.length > 0) return undefined;
    const document = assemble(snapshot);
    const { structures } = document;
    const agrees =
      structures.length === fresh.length &&
      structures.every(({ type, handle }, index) => handle !== null && type === fresh[index]?.type);
    return agrees && fitsDocument(document) ? document : undefined;
  }

  private copy(bytes: Buffer, block: Block, entry: number): void {
    const [start, length] = [this.store.valueStart(entry), this.store.valueLength(entry)];
    this.reserve(handleJsonLength + length);
    const { output } = this;
    for (let index = 0; index < handleStart.length; index++) output[this.length++] = handleStart.charCodeAt(index);
    for (let at = block.start + handleEnd - 4; at < block.start + handleEnd; at++)
      output[this.length++] = bytes[at] ?? 0;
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
