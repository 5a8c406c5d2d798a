import { countMismatch } from "../fields/codecs/lists.js";
import { notSpecified } from "../fields/codecs/strings.js";
import type { Field, Group } from "../fields/declarations.js";
import { emitEntry, emitField, emitGroupStart, type Place } from "../fields/emit.js";

/** The entries of a group that is being read. Text seldom marks an entry's end, so the order of its fields shows it. */
export class Entries {
  private count = 0;
  /** The present entry: its place, its number and the order of its last field. */
  private place: Place | undefined = undefined;
  private number = 0;
  private lastOrder = -1;

  constructor(
    private readonly top: Place,
    readonly group: Group,
    private readonly announced?: number,
  ) {
    emitGroupStart(top, group, announced);
  }

  /** A new number in the label, or a field that the entry has gone past, starts the next entry. */
  placeOf(field: Field, order: number, number: number | undefined): Place {
    let { place } = this;
    if (!place || order <= this.lastOrder || (number !== undefined && number !== this.number)) {
      if (this.group.bare && field.codec.verbatim) this.fillStringsBefore(number ?? 0, field);
      place = this.start(number ?? this.number + 1, this.group.title?.(this.number + 1, 0));
    }
    this.lastOrder = order;
    return place;
  }

  start(number: number, title: string | undefined): Place {
    this.count++;
    this.number = number;
    this.lastOrder = -1;
    this.place = emitEntry(this.top, this.group, number, title);
    return this.place;
  }

  close(): void {
    const { visitor } = this.top;
    visitor.groupEnd?.();
    const problem = countMismatch(this.announced ?? this.count, this.count);
    if (problem) visitor.diagnostic?.({ ...problem, key: this.group.key });
  }

  /** A string keeps its number where the line before it is lost. */
  private fillStringsBefore(number: number, field: Field): void {
    while (this.number + 1 < Math.min(number, 0x100))
      emitField(this.start(this.number + 1, undefined), field, notSpecified);
  }
}
