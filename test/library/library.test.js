import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import * as library from "../../dist/index.js";
import { dump, endMarker, record, table } from "../support/builder.js";
import { run, textOf } from "../support/run.js";
import { server } from "../support/server.js";

const { check, decode, diff, dumpBin, InputError, locate, structuresOf, validate, visit } = library;
const bytes = readFileSync("fixtures/server.bin");

test("the public names", () => {
  expect(Object.keys(library).sort()).toEqual([
    "InputError",
    "PolicyError",
    "SchemaError",
    "check",
    "decode",
    "decodeAll",
    "decodeFiles",
    "diff",
    "dumpBin",
    "facts",
    "locate",
    "machineFacts",
    "machinesIn",
    "readMachine",
    "structuresOf",
    "summary",
    "validate",
    "visit",
  ]);
});

test("decode gives what the command prints", () => {
  expect(decode(bytes, { path: "fixtures/server.bin" })).toStrictEqual(JSON.parse(run(["fixtures/server.bin"]).stdout));
  expect(decode(Uint8Array.from(bytes).buffer)).toEqual(decode(bytes));
});

test("what cannot be read is an InputError with a code", () => {
  expect(() => decode("hello")).toThrow(InputError);
  expect(() => decode(textOf(bytes).repeat(2))).toThrow(expect.objectContaining({ code: "several_reports" }));
});

test.each([
  [() => decode(Promise.resolve(bytes)), "not a Promise; await it first"],
  [() => decode(), "must be bytes, a string or a document, not undefined"],
  [() => decode(new Blob([bytes])), "not a Blob"],
  [() => decode([bytes, bytes]), "one machine, not an Array"],
  [() => decode("dumps/server.bin"), "looks like the name of a file"],
  [() => decode(bytes.toString()), "was read as text"],
  [() => decode(library.facts(bytes)), "facts"],
  [() => decode(bytes, "raw"), "options must be an object, not a string"],
  [() => decode(bytes, { inputFormat: "binary" }), "the choices are auto, dump"],
  [() => decode(bytes, { smbiosVersion: 3.2 }), "smbiosVersion must be a string, not a number"],
  [() => library.readMachine({ sysRoot: "/host" }), "did you mean sysroot?"],
  [() => validate({}, "doc"), '"doc" is no schema; did you mean document?'],
  [() => check(bytes, { profiles: ["SBBR"] }), '"SBBR" is no profile; did you mean sbbr?'],
  [() => check(bytes, { profile: "sbbr" }), "did you mean profiles?"],
  [() => check(bytes, { failOn: "warn" }), "did you mean warning?"],
  [() => check(bytes, { baseline: decode(bytes) }), "must be a report that check gave"],
  [() => check(bytes, { policies: { mine: { requird: [] } } }), /policy mine: .*requird/],
  [() => visit(bytes, () => {}), "must be an object with methods, not a function"],
  [() => structuresOf(decode(bytes), "memory_devices"), "did you mean memory_device?"],
  [() => structuresOf(decode(bytes), "memory"), "did you mean memory_device?"],
  [() => structuresOf(bytes, "system"), "not a Buffer"],
  [() => dumpBin(textOf(bytes)), "does not hold the bytes"],
])("the mistake in %s is named", (call, message) => {
  expect(call).toThrow(message);
});

test("calls that 1.0 took are no mistake", () => {
  expect([[bytes].map(decode), [decode([...bytes], { mine: 1, raw: undefined })]]).toEqual([
    [decode(bytes)],
    [decode(bytes)],
  ]);
});

test("diff takes any input", () => {
  expect([diff(bytes, bytes).changes, diff(textOf(bytes), decode(bytes)).changes]).toEqual([[], []]);
});

test("check takes policies, as the command does", () => {
  const [path, broken] = ["contrib/policies/serial-number.json", "fixtures/broken-server.bin"];
  const printed = JSON.parse(run(["check", "--format=json", "--policy", path, broken]).stdout);
  const text = readFileSync(path, "utf8");
  for (const policy of [text, JSON.parse(text)])
    expect(check(readFileSync(broken), { path: broken, policies: { "serial-number": policy } })).toEqual(printed);
  const warnings = [];
  check(bytes, {
    policies: { mine: text.replaceAll("serial_number", "serial_numbr") },
    onWarning: (message) => warnings.push(message),
  });
  expect(warnings[0]).toMatch(/^policy mine: .*did you mean serial_number/);
});

test("structuresOf gives one kind, in table order", () => {
  expect(structuresOf(decode(bytes), "processor").map(({ handle }) => handle)).toEqual(["0x0401", "0x0402"]);
});

test("dumpBin gives a bare table its entry point", () => {
  expect(Buffer.from(dumpBin(table(server()), { smbiosVersion: "3.5" }))).toEqual(dump(server()));
});

test("locate finds the bytes of each value", () => {
  const { table: found, structures } = locate(bytes);
  const bytesOf = ({ table_offset, length_bytes }) =>
    Buffer.from(found.subarray(table_offset, table_offset + length_bytes));
  const of = (type) => structures[server().findIndex((each) => each.type === type)];
  expect(structures.map(bytesOf)).toEqual(server().map((each) => table([each])));
  expect(`${bytesOf(of(1).attributes.serial_number)} ${bytesOf(of(11).attributes["strings.0"])}`).toBe(
    `EXA2410007 ${server().find(({ type }) => type === 11).strings[0]}`,
  );
  // DSP0134 7.2 has the UUID at 08h.
  expect(of(1).attributes.uuid).toEqual({ table_offset: of(1).table_offset + 8, length_bytes: 16 });
  expect([...bytesOf(of(42).attributes["protocols.0.redfish_service_port"])]).toEqual([443 & 0xff, 443 >> 8]);
  expect(locate(textOf(bytes))).toBeUndefined();
});

test("a visitor gets the same events from bytes and from text, and can skip a structure", () => {
  const pair = dump([record(32, 1, 11), record(14, 2, 8, { 4: "Pair", 5: [32, 1, 0] }), endMarker]);
  for (const input of [pair, textOf(pair)]) {
    const events = [];
    const note = (name) => (event) => events.push([name, event?.key, event?.value, event?.text]);
    visit(input, {
      handle: ({ type }) => type === 14,
      ...Object.fromEntries(["attr", "listStart", "listItem", "listEnd", "end"].map((name) => [name, note(name)])),
    });
    const item = { handle: "0x0001", type: "System Boot" };
    expect(events.map((event) => event.filter((part) => part !== undefined))).toEqual([
      ["attr", "name", "Pair", "Pair"],
      ["listStart", "items", [item], "1"],
      ["listItem", "items", item, "0x0001 (System Boot)"],
      ["listEnd"],
      ["end"],
    ]);
  }
});

test.each([
  ["structuresOf", "node", 50_000],
  ["structuresOf", "browser", 50_000],
  ["decode", "node", 1_100_000],
  ["decode", "browser", 1_100_000],
])("a program that imports only %s bundles for %s to less than %i bytes, without warnings", (name, platform, limit) => {
  const stdin = { contents: `import { ${name} } from "dmidecode-json"; console.log(${name});`, resolveDir: "." };
  const { outputFiles, warnings } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    platform,
    write: false,
  });
  expect(warnings).toEqual([]);
  expect(outputFiles[0].contents.length).toBeLessThan(limit);
});

test("the browser entry needs nothing of Node's", () => {
  const contents =
    'import { decode } from "dmidecode-json"; result = JSON.stringify(inputs.map((input) => decode(new Uint8Array(input))));';
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    platform: "browser",
    write: false,
  }).outputFiles;
  const inputs = [bytes, Buffer.from(textOf(bytes))];
  const page = { TextDecoder, TextEncoder, inputs: inputs.map((input) => [...input]), result: undefined };
  runInNewContext(text, page);
  expect(JSON.parse(page.result)).toEqual(inputs.map((input) => decode(input)));
});

test.each([
  [(options) => check(bytes, options), "memory-widht", "memory-width"],
  [(options) => check(bytes, options), "placeholder-string:memory", "memory_device"],
  [(options) => diff(bytes, bytes, options), "firmwar", "firmware"],
  [(options) => diff(bytes, bytes, options), "*.serial_numbr", "serial_number"],
])("a mistyped ignore warns and goes on, as release 1.1 went on %#", (call, name, meant) => {
  const warnings = [];
  expect(call({ ignore: [name], onWarning: (message) => warnings.push(message) })).toEqual(call({}));
  expect(warnings).toEqual([expect.stringContaining(`did you mean ${meant}?`)]);
});
