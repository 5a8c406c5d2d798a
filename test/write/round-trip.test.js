import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { decode, dumpBin } from "../../dist/index.js";
import { dump, endMarker, record, systemBy, table } from "../support/builder.js";
import { folder, run, textOf } from "../support/run.js";
import { server } from "../support/server.js";

const latin1 = (text) => Buffer.from(text, "latin1");
const written = (document) => Buffer.from(dumpBin(document));
const again = (bytes) => written(decode(bytes, { raw: true }));

test.each(readdirSync("fixtures/sweep").filter((name) => name.endsWith(".bin")))("%s comes back as it was", (name) => {
  const bytes = readFileSync(`fixtures/sweep/${name}`);
  expect(again(bytes).subarray(0x20).equals(bytes.subarray(0x20))).toBe(true);
});

test.each([
  ["64-bit", { version: [3, 5, 0] }],
  ["32-bit", { version: [2, 8] }],
  ["32-bit for SMBIOS 3", { version: [3, 2], form: 32 }],
  ["legacy", { version: [2, 0], form: "legacy" }],
])("a %s entry point announces the new length and count", (_, options) => {
  const document = decode(dump(server(), options), { raw: true });
  document.structures = document.structures.filter(({ type }) => type !== 17);
  const fewer = server().filter(({ type }) => type !== 17);
  expect(written(document)).toEqual(dump(fewer, options));
});

const oddStrings = [" padded  ", "   ", latin1("caf\xe9"), "caf\xe9", "tab\t", latin1("\xa0")];
const odd = [systemBy(latin1("M\xfcller "), "\xc9cole"), record(200, 2, 4, {}, oddStrings), endMarker];

test.each([
  ["odd strings", dump(odd)],
  ["a structure that is cut off", dump(odd).subarray(0, -15)],
  ["bytes behind the end marker", dump([...odd, record(17, 9, 8, { 4: "old" })])],
  ["a header that stops the walk", dump([odd[0], record(200, 9, 3), endMarker])],
  ["an empty first string", dump([odd[0], record(200, 2, 4, {}, ["", "lost"]), endMarker])],
  ["a length that is corrected", dump([odd[0], record(34, 2, 0x0b, { 1: 0x10, 4: "LM78-1" }), endMarker])],
])("a table with %s comes back as it was", (_, bytes) => {
  expect(again(bytes).subarray(0x20)).toEqual(bytes.subarray(0x20));
});

test("raw has its further keys only where they are needed", () => {
  const keys = decode(dump(server()), { raw: true }).structures.map(({ raw }) => Object.keys(raw).join());
  expect(new Set(keys)).toEqual(new Set(["data,strings"]));
});

test("the JSON of dmidecode's -u gives the table", () => {
  const document = decode(textOf(dump(odd), "-u"), { raw: true });
  expect(written(document).subarray(0x20)).toEqual(table(odd));
});

test("structures are written in the JSON's order, and a copy can have a handle of its own", () => {
  const [first, second, ...rest] = server();
  const document = decode(dump(server()), { raw: true });
  const [firmware, system, ...others] = document.structures;
  document.structures = [system, firmware, { ...system, handle: "0x0101" }, ...others];
  expect(written(document)).toEqual(dump([second, first, { ...second, handle: 0x0101 }, ...rest]));
});

test.each([
  ["a dump", dump(server())],
  ["a bare table", table(server())],
  ["JSON", JSON.stringify(decode(dump(server()), { raw: true }))],
])("--dump-table saves %s without an entry point", (_, input) => {
  const cwd = folder({ input });
  expect(run(["--dump-table", "out", "input"], { cwd })).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(readFileSync(`${cwd}/out`)).toEqual(table(server()));
});

test("--dump- still means --dump-bin", () => {
  const cwd = folder({ input: dump(server()) });
  run(["--dump-", "out", "input"], { cwd });
  expect(readFileSync(`${cwd}/out`)).toEqual(dump(server()));
});

test("NDJSON has no version, and takes that of --smbios-version", () => {
  const bytes = dump(server(), { version: [3, 3, 0] });
  const cwd = folder({ input: run(["--dump", "--format=ndjson", "-"], { input: bytes }).stdout });
  expect(run(["--dump-bin", "guess", "input"], { cwd }).stderr).toContain("no SMBIOS version");
  expect(run(["--dump-bin", "out", "--smbios-version=3.3", "input"], { cwd }).stderr).toBe("");
  expect(readFileSync(`${cwd}/out`)).toEqual(bytes);
});

test("JSON that was filtered is written with a warning", () => {
  const cwd = folder({ input: run(["--dump", "--type=1", "-"], { input: dump(server()) }).stdout });
  expect(run(["--dump-table", "out", "input"], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("filtered with --type"),
  });
  expect(readFileSync(`${cwd}/out`)).toEqual(table(server().filter(({ type }) => type === 1)));
});

test.each([[[]], [["--redact"]]])("of several documents, none is written: %j", (args) => {
  const line = `${JSON.stringify(decode(dump(server()), { raw: true }))}\n`;
  const cwd = folder({ input: line + line });
  const { status, stderr } = run([...args, "--dump-bin", "out", "input"], { cwd });
  expect([status, stderr, existsSync(`${cwd}/out`)]).toEqual([
    3,
    expect.stringContaining("is one of 2 machines"),
    false,
  ]);
});

test("JSON of format 1.0 may lack what later releases decode of a host interface", () => {
  const document = decode(dump(server()), { raw: true });
  delete document.structures.find(({ type }) => type === 42).attributes.protocols;
  expect(() => dumpBin(document)).toThrow("protocols is missing");
  expect(written({ ...document, schema_version: "1.0" })).toEqual(dump(server()));
});

/** The document as release 1.1 gave it. */
function ofFormat11(bytes) {
  const document = decode(bytes, { raw: true });
  for (const structure of document.structures) delete structure.raw.string_area;
  return { ...document, schema_version: "1.1" };
}

test("older JSON keeps the encoding of a field's string, and warns of the blanks that it has lost", () => {
  const cwd = folder({
    input: JSON.stringify(ofFormat11(dump([odd[0], record(2, 2, 8, { 4: "Acme  " }), endMarker]))),
  });
  expect(run(["--dump-table", "out", "input"], { cwd }).stderr).toContain("lacks any blanks");
  expect(readFileSync(`${cwd}/out`)).toEqual(table([odd[0], record(2, 2, 8, { 4: "Acme" }), endMarker]));
});

test("older JSON is refused where it does not say how a string is encoded", () => {
  expect(() => dumpBin(ofFormat11(dump(odd)))).toThrow(/handle 0x0002 .*UTF-8 or Latin-1/);
});
