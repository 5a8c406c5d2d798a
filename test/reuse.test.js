import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeAll } from "../dist/index.js";
import { RecordReuse } from "../src/cli/fleet/record-reuse.js";
import { printReportReusing } from "../src/cli/fleet/report-reuse.js";
import { newStoreMemory, SharedStore } from "../src/cli/fleet/shared-store.js";
import { printTableReusing } from "../src/cli/fleet/table-reuse.js";
import { toJson } from "../src/escapes.js";
import { openBytes } from "../src/input/detect.js";
import { InputError } from "../src/table/errors.js";
import { adding, dump, edit, record } from "./support/builder.js";
import { mutatedText } from "./support/mutations.js";
import { textOf } from "./support/run.js";
import { server } from "./support/server.js";

const seed = Number(process.env.SEED ?? 1);
const unnumberedPort = (handle) => record(233, handle, 0x30, { 0x28: 0xff });
const records = adding(server(), unnumberedPort(9), unnumberedPort(10), record(10, 11, 8, { 4: [0x83, 0, 0x85, 0] }));
const table = dump(records);
const report = textOf(table);

const sweep = (names) =>
  readdirSync("fixtures/sweep")
    .filter((name) => names.test(name))
    .map((name) => readFileSync(`fixtures/sweep/${name}`));

/** Gives inputs to one store, and holds whatever `print` makes of each against the usual way. */
function comparing(print) {
  const reuse = new RecordReuse(newStoreMemory());
  const find = reuse.find.bind(reuse);
  const counts = { printed: 0, found: 0 };
  reuse.find = (key) => {
    const entry = find(key);
    if (entry !== 0) counts.found++;
    return entry;
  };
  function agrees(input) {
    const bytes = Buffer.from(input, "latin1");
    let printed;
    try {
      if (!print(reuse, bytes, { print: (output) => (printed = `${output}`) })) return;
    } catch (error) {
      if (error instanceof InputError) return;
      throw error;
    }
    counts.printed++;
    expect(printed).toBe(
      decodeAll(bytes)
        .map((document) => `${toJson(document)}\n`)
        .join(""),
    );
  }
  return { agrees, counts };
}

test("reusing a report's records gives the bytes that reading them gives", () => {
  const hexRecord = textOf(dump(adding(edit(server(), 0x100, { 4: "Acme" }), record(233, 9, 0x0e))));
  const related = [
    report,
    report.replace(/3\.7 .*/, "2.10"),
    report.replace("3.5.0 present", "2.5 present"),
    textOf(table, "-u"),
    hexRecord,
    ...["HPE", "Dell Inc."].map((vendor) => hexRecord.replace("Manufacturer: Acme", `Manufacturer: ${vendor}`)),
    hexRecord.replace("Manufacturer: Acme", "Manufacturer: HPE").replaceAll("Family: Xeon", "Family: Zen"),
  ];
  const { agrees, counts } = comparing((reuse, bytes, sink) => printReportReusing(reuse, bytes, {}, sink));
  const all = [...related, ...sweep(/(?<!quiet)\.txt$/)];
  [...all, ...all].forEach(agrees);
  fc.assert(
    fc.property(mutatedText(fc.constantFrom(...related), 3), (text) => [text, text].forEach(agrees)),
    { seed, numRuns: 1500 },
  );
  expect(counts.printed).toBeGreaterThan(1500);
  expect(counts.found).toBeGreaterThan(10 * counts.printed);
});

test("reusing a table's records gives the bytes that decoding them gives", () => {
  // The same records, where they mean something else.
  const related = [
    table,
    dump(records, { version: [2, 5] }),
    dump(edit(records, 0x100, { 4: "Acme" })),
    dump(edit(records, 0x100, { 5: "ProLiant DL380 G7" })),
    dump(records.filter(({ handle }) => handle !== 9)),
  ];
  const { agrees, counts } = comparing((reuse, bytes, sink) => printTableReusing(reuse, openBytes(bytes)[0], sink));
  const all = [...related, ...sweep(/\.bin$/)];
  [...all, ...all].forEach(agrees);
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(255)), { maxLength: 4 });
  const cuts = fc.option(fc.noBias(fc.nat()), { freq: 2 });
  const property = fc.property(fc.constantFrom(...related), changes, cuts, (original, edits, cut) => {
    const bytes = Buffer.from(original);
    for (const [at, value] of edits) bytes[32 + (at % (bytes.length - 32))] = value;
    const mutated = bytes.subarray(0, cut === null ? undefined : 32 + (cut % (bytes.length - 32)));
    [mutated, mutated].forEach(agrees);
  });
  fc.assert(property, { seed, numRuns: 1000 });
  expect(counts.printed).toBeGreaterThan(1500);
  expect(counts.found).toBeGreaterThan(10 * counts.printed);
});

test("a full store keeps what it has, and takes no more", () => {
  const store = new SharedStore(newStoreMemory());
  const key = (number) => ({ view: new DataView(Uint32Array.of(number).buffer), start: 0, end: 4, scope: 1 });
  const entries = Array.from({ length: 70 }, (_, number) => store.add(key(number), new Uint8Array(2 ** 20)));
  expect([entries.at(-1), store.find(key(0)), store.find({ ...key(0), scope: 2 })]).toEqual([0, entries[0], 0]);
  expect(entries[0]).toBeGreaterThan(0);
});
