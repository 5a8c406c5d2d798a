import { assemble } from "../../document.js";
import type { Header } from "../../fields/events.js";
import type { Snapshot } from "../../input/snapshot.js";
import { dependencies } from "../../report/blocks.js";
import { viewOf } from "../../table/bytes.js";
import type { SmbiosRecord } from "../../table/record.js";
import { TreeVisitor } from "../../visitors/tree.js";
import type { Sink } from "../task.js";
import type { Part, RecordReuse } from "./record-reuse.js";

/** Prints a binary table's document, decoding only its new records. False if it prints nothing. */
export function printTableReusing(reuse: RecordReuse, snapshot: Snapshot, sink: Sink): boolean {
  if (!snapshot.table) return false;
  const visitor = new NewRecordsVisitor(reuse, viewOf(snapshot.table.bytes));
  return reuse.print(assemble(snapshot, visitor), visitor.parts, sink);
}

/** Skips each record whose bytes were met before, in the same context. */
class NewRecordsVisitor extends TreeVisitor {
  readonly parts: Part[] = [];
  private scope: number | undefined = undefined;

  constructor(
    private readonly reuse: RecordReuse,
    private readonly view: DataView,
  ) {
    super();
  }

  override handle(header: Header): boolean {
    const key = header.record && this.keyOf(header.record);
    const entry = this.reuse.find(key);
    this.parts.push({ handle: header.handle ?? 0, entry, key });
    if (entry === 0) super.handle(header);
    return entry === 0;
  }

  private keyOf(record: SmbiosRecord) {
    this.scope ??= this.reuse.scopeNamed(JSON.stringify(record.context));
    if (this.scope === 0 || record.truncated || dependencies[record.type] === "report") return undefined;
    return { view: this.view, start: record.start, end: record.start + record.size, scope: this.scope };
  }
}
