import type { Problem } from "../../table/diagnostics.js";
import { type Codec, lazy, type Reader, type Writer } from "../codec.js";
import type { Integer } from "../integers.js";
import { arrayOf, boolean, closedObject, described, enumOf, type Json, nullable, type Schema } from "../schema.js";
import { codesByName, type Names } from "./enumerations.js";
import { type Listing, list } from "./lists.js";

/** The named bits that are set, lowest first. `first` is the number of the value's bit 0. */
export function setBits(value: number, names: Names, first = 0): number[] {
  const found: number[] = [];
  for (let rest = value, bit = first; rest !== 0; rest >>>= 1, bit++) {
    if (rest & 1 && names[bit] !== undefined) found.push(bit);
  }
  return found;
}

const isFlag = (name: string | undefined): name is string =>
  name !== undefined && name !== "Unknown" && name !== "None";

function flagValue(found: number[], names: Names): Json {
  const flags: string[] = [];
  for (const bit of found) {
    const name = names[bit];
    if (isFlag(name)) flags.push(name);
  }
  return flags.length === 0 && found.some((bit) => names[bit] === "Unknown") ? null : flags;
}

function flagProblem(found: number[], names: Names): Problem | undefined {
  const odd = found.length > 1 ? found.find((bit) => !isFlag(names[bit])) : undefined;
  if (odd === undefined) return undefined;
  return { code: "contradictory_flags", message: `"${names[odd]}" is set beside other flags.`, raw: names[odd] };
}

function flagSchema(names: Names): Schema {
  const schema = arrayOf(enumOf(Object.values(names).filter(isFlag)));
  return Object.values(names).includes("Unknown") ? nullable(schema) : schema;
}

function unnamedBits(names: Names, { bitCount }: Integer): number {
  let mask = 0;
  for (let bit = 0; bit < bitCount; bit++) if (names[bit] === undefined) mask += 2 ** bit;
  return mask;
}

/** Whether each named bit is set in a value of JSON, where null stands for the bit `Unknown`. */
function settingsOf(value: Json, names: Names): Setting[] {
  const wanted = Array.isArray(value) ? value : ["Unknown"];
  const named = Object.entries(names).filter(([, name]) => name !== "None");
  return named.map(([bit, name]) => [Number(bit), wanted.includes(name)]);
}

/** The bits without a name keep their values. */
function flagWriter(names: Names, { read, write }: Integer): Writer<Json> | undefined {
  if (!write) return undefined;
  return (editor, offset, value) => {
    let flags = read(editor.record, offset);
    for (const [bit, isOn] of settingsOf(value, names)) flags = withBit(flags, bit, isOn);
    write(editor, offset, flags >>> 0);
  };
}

/** For flags that run on through the bytes behind the offset, of which a short record has fewer. */
function bytewiseFlagWriter(names: Names): Writer<Json> {
  return (editor, offset, value) => {
    for (const [bit, isOn] of settingsOf(value, names)) {
      const at = offset + (bit >> 3);
      if (isOn || at < editor.data.length) editor.setBytes(at, [withBit(editor.data[at] ?? 0, bit & 7, isOn)]);
    }
  };
}

const withBit = (flags: number, bit: number, isOn: boolean) => (isOn ? flags | (1 << bit) : flags & ~(1 << bit));

/** Flags whose names are joined in one line. */
export function flagLine(names: Names, source: Integer): Codec<number[]> {
  const entries = lazy(() => Object.entries(names));
  return {
    reserved: unnamedBits(names, source),
    read: (record, offset) => setBits(source.read(record, offset), names),
    write: flagWriter(names, source),
    parse(text) {
      if (text === "None") return [];
      const found: number[] = [];
      let at = 0;
      for (const [bit, name] of entries()) {
        if (!text.startsWith(name, at) || (text[at + name.length] ?? " ") !== " ") continue;
        found.push(Number(bit));
        at += name.length + 1;
      }
      return at >= text.length ? found : undefined;
    },
    print: (found) => found.map((bit) => names[bit]).join(" ") || "None",
    value: (found) => flagValue(found, names),
    problem: (found) => flagProblem(found, names),
    schema: () => flagSchema(names),
  };
}

/** Flags with a line each, where `read` decides the head and the bits. */
export function flagItems(
  names: Names,
  read: Reader<Listing<number>>,
  was?: Readonly<Record<string, number>>,
): Codec<Listing<number>> {
  const codes = lazy(() => codesByName(names, was));
  const item: Codec<number> = {
    read: (record, offset) => record.byte(offset),
    parse: (text) => codes().get(text),
    print: (bit) => names[bit],
    value: (bit) => (isFlag(names[bit]) ? names[bit] : null),
    schema: () => enumOf(Object.values(names)),
  };
  return {
    ...list(item, read, /^(None)?$/),
    write: bytewiseFlagWriter(names),
    value: ({ items }) => flagValue(items, names),
    problem: ({ items }) => flagProblem(items, names),
    schema: () => flagSchema(names),
  };
}

export const noneIfEmpty = (items: number[]): Listing<number> => ({ head: items.length > 0 ? "" : "None", items });

/** Flags with a line each, or `None` beside the label. */
export function flagList(
  names: Names,
  source: Integer,
  was?: Readonly<Record<string, number>>,
): Codec<Listing<number>> {
  const codec = flagItems(names, (record, offset) => noneIfEmpty(setBits(source.read(record, offset), names)), was);
  return { ...codec, write: flagWriter(names, source), reserved: unnamedBits(names, source) };
}

type Switch = readonly [name: string, key: string, description: string];
type Setting = readonly [bit: number, on: boolean];

/** Items of the form `Name: Yes`, for bits 0 and up. They are the booleans of one object. */
export function switchList(switches: readonly Switch[], read: Reader<Setting[]>): Codec<Listing<Setting>> {
  const print = ([bit, on]: Setting) => `${switches[bit]?.[0]}: ${on ? "Yes" : "No"}`;
  const settings = switches.flatMap((_, bit): Setting[] => [true, false].map((on) => [bit, on]));
  const item: Codec<Setting> = {
    read: (record, offset) => [0, record.bit(offset, 0)],
    parse: (text) => settings.find((setting) => print(setting) === text),
    print,
    value: ([, on]) => on,
    schema: () => boolean,
  };
  const properties = switches.map(([, key, description]) => [key, described(description, boolean)]);
  return {
    ...list(item, (record, offset) => ({ head: "", items: read(record, offset) })),
    value: ({ items }) => Object.fromEntries(items.map(([bit, on]) => [switches[bit]?.[1], on])),
    schema: () => closedObject(Object.fromEntries(properties), []),
  };
}
