import type { Codec } from "../fields/codec.js";
import type { Listing } from "../fields/codecs/lists.js";
import type { Field, Group, Layout } from "../fields/declarations.js";
import { emitField, nestedIn, type Place } from "../fields/emit.js";
import { Entries } from "./entries.js";
import { findLabel, indentOf, itemOf, LineCursor, splitLines } from "./lines.js";
import type { RecordText } from "./record-text.js";
import { type Target, type Targets, targetsOf } from "./targets.js";
import { entryNumberIn, titledLayouts } from "./titles.js";

/** The longest value that a codec is asked to parse, unless it is a string. */
const longestValue = 200;

/** `trustOmissions` says that a missing line can be taken for one that dmidecode left out on purpose. */
type RecordLines = Pick<RecordText, "lines" | "length" | "closed"> & { trustOmissions: boolean };

function parseWith(codec: Codec, text: string): unknown {
  if (codec.verbatim) return codec.parse(text);
  return text.length <= longestValue ? codec.parse(text.trim()) : undefined;
}

/** A list is sent when it is whole, since its head has the value of all its items. */
interface OpenList {
  field: Field;
  item: Codec;
  listing: Listing;
  indent: number;
}

/** Reads one record's lines. Each `take` method says whether the present line was of its kind. */
export class FieldReader {
  private readonly line: LineCursor;
  private readonly targets: Targets;
  private readonly unparsed: string[] = [];
  /** Which targets the record has had, by their `identity`. */
  private readonly seen: boolean[];
  private nextImplied = 0;
  private parent: Field | undefined = undefined;
  private list: OpenList | undefined = undefined;
  private entries: Entries | undefined = undefined;
  private isFlat: boolean | undefined = undefined;

  constructor(
    private readonly layout: Layout,
    private readonly record: RecordLines,
    private readonly top: Place,
  ) {
    this.line = new LineCursor(record.lines);
    this.targets = targetsOf(layout);
    this.seen = new Array(this.targets.count);
  }

  /** Sends the events, and returns the lines that fit no field. */
  read(): string[] {
    while (this.line.next()) {
      const fits = this.list ? this.takeInList(this.list) : this.takeLine();
      if (!fits) this.unparsed.push(this.line.written);
    }
    this.closeList();
    this.closeGroup();
    if (this.record.closed) this.emitImpliedBefore(this.targets.count);
    return this.unparsed;
  }

  private takeInList(list: OpenList): boolean {
    const { indent } = this.line;
    if (indent > list.indent) return this.takeItem(list) || this.takeLine();
    if (this.takeLine()) return true;
    // A paste can lose the depth that tells an item from a field.
    this.isFlat ??= splitLines(this.record.lines).every((line) => indentOf(line) === indent);
    if (this.isFlat) return this.takeItem(list);
    this.closeList();
    return false;
  }

  /** `\t\tPCI is supported` */
  private takeItem({ item, listing }: OpenList): boolean {
    const raw = parseWith(item, itemOf(this.line.written));
    if (raw !== undefined) listing.items.push(raw);
    return raw !== undefined;
  }

  private takeLine(): boolean {
    const { label } = this.line;
    if (label === "") return this.takeEntryTitle(this.line.written.trim());
    const { byLabel } = this.targets;
    const targets = byLabel.get(label);
    if (targets) return this.takeTarget(targets, undefined);
    if (label.length > longestValue) return false;
    // `Descriptor 2` is declared as `Descriptor {n}`.
    const number = / (\d{1,3})\b/.exec(label);
    if (number) return this.takeTarget(byLabel.get(label.replace(number[0], " {n}")) ?? [], Number(number[1]));
    return this.takeTarget(byLabel.get(label.trimEnd()) ?? [], undefined);
  }

  /** Several fields can have one label. The first that can read the value takes it. */
  private takeTarget(targets: readonly Target[], number: number | undefined): boolean {
    return targets.some((target) =>
      target.field ? this.takeField(target, target.field, number) : this.takeCount(target),
    );
  }

  /** `\tSize: 16 GB` */
  private takeField(target: Target, field: Field, number: number | undefined): boolean {
    const { group, parent } = target;
    if ((parent && parent !== this.parent) || (!group && this.seen[target.identity])) return false;
    const raw = parseWith(field.codec, this.line.value);
    if (raw === undefined) return false;

    this.closeList();
    const place = group ? this.entriesOf(group)?.placeOf(field, target.order, number) : this.moveTo(target);
    if (!place) return false;
    if (!parent) this.parent = field;
    if (field.item) this.list = { field, item: field.item, listing: raw as Listing, indent: this.line.indent };
    else emitField(parent ? nestedIn(place) : place, field, raw);
    return true;
  }

  /** `\tItems: 3` */
  private takeCount(target: Target): boolean {
    const { value } = this.line;
    return /^\d{1,3}\s*$/.test(value) && this.openGroup(target, Number(value)) !== undefined;
  }

  /** `On Board Device 2 Information` */
  private takeEntryTitle(title: string): boolean {
    const [group] = this.targets.groups.keys();
    if (!group?.title || !titledLayouts(title)?.includes(this.layout)) return false;
    return this.entriesOf(group)?.start(entryNumberIn(title), title) !== undefined;
  }

  /** Goes on to a field or a group at the record's top level. */
  private moveTo(target: Target): Place {
    this.closeGroup();
    this.seen[target.identity] = true;
    this.emitImpliedBefore(target.order);
    return this.top;
  }

  private closeList(): void {
    if (this.list) emitField(this.top, this.list.field, this.list.listing);
    this.list = undefined;
  }

  private entriesOf(group: Group): Entries | undefined {
    return this.entries?.group === group ? this.entries : this.openGroup(this.targets.groups.get(group), undefined);
  }

  /** Undefined if the record has had this group already. */
  private openGroup(target: Target | undefined, announced: number | undefined): Entries | undefined {
    if (!target?.group || this.seen[target.identity]) return undefined;
    this.closeList();
    this.entries = new Entries(this.moveTo(target), target.group, announced);
    return this.entries;
  }

  private closeGroup(): void {
    this.entries?.close();
    this.entries = undefined;
  }

  /** Sends the values that dmidecode prints no line for, so that text and table give the same document. */
  private emitImpliedBefore(order: number): void {
    const { implied } = this.targets;
    for (; this.nextImplied < implied.length; this.nextImplied++) {
      const target = implied[this.nextImplied];
      if (!target || target.order >= order) return;
      if (this.seen[target.identity] || this.unparsed.length > 0 || !this.isImplied(target)) continue;
      if (target.field) emitField(this.top, target.field, target.field.codec.omittedRaw);
      else if (target.group) new Entries(this.top, target.group).close();
    }
  }

  private isImplied({ field, group, need }: Target): boolean {
    const { lines, length, trustOmissions } = this.record;
    if (group?.shownBy) return findLabel(lines, group.shownBy) !== undefined;
    if (field && !trustOmissions) return false;
    if (length !== null) return length >= need;
    // A quiet report gives no length, but a record with any line has the fields that every record has.
    return need === this.layout.minLength && !field?.verbose && (need === 0 || lines !== "");
  }
}
