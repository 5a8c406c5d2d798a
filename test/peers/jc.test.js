import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { decode } from "../../dist/index.js";
import { textOf } from "../support/run.js";
import { must } from "./support.js";

// The tables in docs/reference/differences.md must say what the real jc and we make of one report.

const report = textOf(readFileSync("fixtures/server.bin"));
const { structures } = decode(report);
const ofJc = JSON.parse(must("jc", ["--dmidecode"], { input: report }));

// | `processor` | `"core_count": "32"` | `"core_count": 32` |
const rows = [
  ...readFileSync("docs/reference/differences.md", "utf8").matchAll(/^\| `(\w+)` \| `(".*)` \| `(".*)` \|$/gm),
].map(([, kind, theirs, ours]) => ({ kind, theirs: JSON.parse(`{${theirs}}`), ours: JSON.parse(`{${ours}}`) }));

const holds = (values, some) => Object.entries(some).every(([key, value]) => isDeepStrictEqual(values?.[key], value));
const valuesOfJc = ({ handle }) => ofJc.find((record) => record.handle === handle)?.values;

test.each(rows)("jc's $theirs is our $ours", ({ kind, theirs, ours }) => {
  const structure = structures.find((each) => each.kind === kind && holds(valuesOfJc(each), theirs));
  expect(structure?.attributes).toMatchObject(ours);
});

test("each value that is text in jc and an object here has a row", () => {
  const isObject = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
  const changed = structures
    .filter(({ type }) => type < 128)
    .flatMap((structure) =>
      Object.keys(valuesOfJc(structure) ?? {})
        .filter((key) => isObject(structure.attributes[key]))
        .map((key) => `${structure.kind}.${key}`),
    );
  const listed = rows.flatMap(({ kind, theirs }) => Object.keys(theirs).map((key) => `${kind}.${key}`));
  expect(changed).toContain("processor.status");
  expect(listed).toEqual(expect.arrayContaining(changed));
});
