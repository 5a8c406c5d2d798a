import type { Problem } from "../../table/diagnostics.js";
import type { SmbiosRecord } from "../../table/record.js";
import type { Codec, Reader } from "../codec.js";
import type { Entries } from "../declarations.js";
import { arrayOf, type Json } from "../schema.js";

/** What a list codec reads. */
export interface Listing<Item = unknown> {
  /** What follows the label: a count, a word or nothing. Undefined where dmidecode leaves the list out. */
  head: string | undefined;
  items: Item[];
}

/** A label with its items on the lines below. */
export function list<Item>(item: Codec<Item>, read: Reader<Listing<Item>>, heads = /^$/): Codec<Listing<Item>> {
  const { value, problem } = item;
  return {
    item,
    refersTo: item.refersTo,
    read,
    parse: (head) => (heads.test(head) ? { head, items: [] } : undefined),
    print: ({ head }) => head,
    value: ({ items }) => items.map((raw): Json => value(raw) ?? null),
    problem: problem && (({ items }) => firstProblem(items, problem)),
    schema: () => arrayOf(item.schema()),
  };
}

function firstProblem<Item>(items: Item[], problem: (raw: Item) => Problem | undefined): Problem | undefined {
  for (const raw of items) {
    const found = problem(raw);
    if (found) return found;
  }
  return undefined;
}

/** A list whose label is followed by the number of its items. */
export function countedList<Item>(item: Codec<Item>, read: Reader<Listing<Item>>): Codec<Listing<Item>> {
  const codec = list(item, read, /^\d{1,3}$/);
  return {
    ...codec,
    problem(listing) {
      const { head, items } = listing;
      if (head === undefined) return { code: "overrun", message: "The list runs past the end of the structure." };
      return countMismatch(Number(head), items.length) ?? codec.problem?.(listing);
    },
  };
}

export function countMismatch(announced: number, found: number): Problem | undefined {
  if (announced === found) return undefined;
  const message = `${announced} entries are announced, and ${found} can be read.`;
  return { code: "count_mismatch", message, raw: `${announced}` };
}

/** The offsets of the whole entries of `width` bytes from `start` on, `most` of them at most. */
export function entryOffsets(record: SmbiosRecord, start: number, width: number, most = 255): number[] {
  const offsets: number[] = [];
  for (let at = start; at + width <= record.length && offsets.length < most; at += width) offsets.push(at);
  return offsets;
}

export function readEach<Item>(item: Codec<Item>, record: SmbiosRecord, offsets: number[]): Item[] {
  return offsets.map((offset) => item.read(record, offset));
}

/** A count byte and that many handles after it. */
export function handleList<Item>(item: Codec<Item>): Codec<Listing<Item>> {
  return countedList(item, (record, offset) => {
    const count = record.byte(offset);
    const items = readEach(item, record, entryOffsets(record, offset + 1, 2, count));
    return { head: items.length === count ? `${count}` : undefined, items };
  });
}

/** The entries of a group that announces their number. As in dmidecode, none counts unless all fit. */
export function allOrNone(record: SmbiosRecord, start: number, width: number, announced: number): Entries {
  const offsets = entryOffsets(record, start, width, announced);
  return { announced, offsets: offsets.length === announced ? offsets : [] };
}

/** The entries of a group that fills the rest of its record. A partial last one is not decoded. */
export const filling =
  (start: number, width: number): Reader<Entries> =>
  (record) => ({ offsets: entryOffsets(record, start, width) });
