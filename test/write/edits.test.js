import { existsSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, dumpBin } from "../../dist/index.js";
import { tar } from "../support/archives.js";
import { dump, dword, edit, endMarker, hex, record, systemBy, table, word } from "../support/builder.js";
import { firstOf, someEdits, withEdits } from "../support/edits.js";
import { bytes as privateServer, secrets } from "../support/private-server.js";
import { folder, onTerminal, run, spawn } from "../support/run.js";
import { survivorsIn } from "../support/secrets.js";
import { server } from "../support/server.js";

const GiB = 2 ** 30;
const serverDocument = () => decode(dump(server()), { raw: true });

/** The table that one record becomes when these attributes are set. */
function rewritten(original, attributes, options) {
  const document = decode(dump([original, endMarker], options), { raw: true });
  Object.assign(document.structures[0].attributes, attributes);
  return Buffer.from(dumpBin(document)).subarray(0x20);
}

/** Runs the command on a changed document. `table` is undefined if it saved none. */
function save(change, { input = dump(server()), args = [], path } = {}) {
  const document = decode(input, { raw: true, path });
  change(document);
  const cwd = folder({ "in.json": JSON.stringify(document) });
  const result = run([...args, "--dump-table", "out", "in.json"], { cwd });
  return { ...result, table: existsSync(`${cwd}/out`) ? readFileSync(`${cwd}/out`) : undefined };
}

const setting = (kind, attributes) => (document) => Object.assign(firstOf(document, kind).attributes, attributes);

test("an edit is written and reported, and nothing else changes", () => {
  expect(save(setting("system", { serial_number: "TEST-1" }))).toEqual({
    status: 0,
    stdout: "",
    stderr: 'dmidecode-json: in.json: handle 0x0100 (system): serial_number changed from "EXA2410007" to "TEST-1"\n',
    table: table(edit(server(), 0x100, { 7: "TEST-1" })),
  });
});

const system = (fields, strings) => record(1, 1, 0x19, fields, strings);
const processor = (fields) => record(4, 1, 0x30, fields);
const module = (fields, length = 0x5c) => record(17, 1, length, fields);
const array = (fields) => record(16, 1, 0x17, fields);
const oem = (...strings) => record(11, 1, 5, { 4: strings.length }, strings);
const languages = (current) => record(13, 1, 0x16, { 4: 2, 0x15: current }, ["enUS", "frFR"]);
const uuid = "00112233-4455-6677-8899-aabbccddeeff";

test.each([
  ["a string, as UTF-8", system({ 4: "A", 5: "B " }), { manufacturer: "é" }, system({ 4: "é", 5: "B " })],
  ["a string where there was none", system({ 4: "A" }), { serial_number: "S" }, system({ 4: "A", 7: "S" })],
  ["no string", system({ 4: "A", 5: "B", 7: "S" }), { product_name: null }, system({ 4: "A", 7: "S" })],
  ["a shared string", system({ 4: 1, 7: 1 }, ["A"]), { serial_number: "S" }, system({ 4: "A", 7: "S" })],
  [
    "both users of a shared string",
    system({ 4: 1, 7: 1 }, ["A"]),
    { manufacturer: "M", serial_number: "S" },
    system({ 4: 2, 7: 1 }, ["S", "M"]),
  ],
  [
    "no string, before one that no field shows",
    system({ 4: 1 }, ["A", "other"]),
    { manufacturer: null },
    system({}, [" ", "other"]),
  ],
  ["a language of the list", languages(1), { currently_installed_language: "frFR" }, languages(2)],
  ["more OEM strings", oem("a ", "b"), { strings: ["a", "c", "d"] }, oem("a ", "c", "d")],
  ["no OEM strings", oem("a"), { strings: [] }, oem()],
  ["a UUID", system({}), { uuid }, system({ 8: hex("33221100554477668899aabbccddeeff") })],
  ["no UUID", system({ 8: hex(uuid) }), { uuid: null }, system({})],
  ["an enumeration", system({}), { wake_up_type: "LAN Remote" }, system({ 0x18: 5 })],
  ["an unknown enumeration", system({ 0x18: 5 }), { wake_up_type: null }, system({ 0x18: 2 })],
  ["some bits", record(3, 1, 9, { 5: 0x83 }), { type: "Blade" }, record(3, 1, 9, { 5: 0x9c })],
  ["a boolean", record(3, 1, 9, { 5: 0x83 }), { lock: false }, record(3, 1, 9, { 5: 0x03 })],
  ["a handle", module({}), { array_handle: "0x1234" }, module({ 4: word(0x1234) })],
  ["no handle", processor({}), { l3_cache_handle: null }, processor({ 0x1e: word(0xffff) })],
  ["a small count", processor({}), { core_count: 8 }, processor({ 0x23: 8, 0x2a: 8 })],
  ["a large count", processor({}), { core_count: 288 }, processor({ 0x23: 0xff, 0x2a: word(288) })],
  ["no count", processor({ 0x23: 8, 0x2a: 8 }), { core_count: null }, processor({})],
  ["a family above FDh", processor({}), { family: "ARMv8" }, processor({ 6: 0xfe, 0x28: word(0x101) })],
  ["a size in KiB", module({}), { size_bytes: 256 * 1024 }, module({ 0x0c: word(0x8100) })],
  ["a size in MiB", module({}), { size_bytes: 16 * GiB }, module({ 0x0c: word(0x4000) })],
  ["an extended size", module({}), { size_bytes: 32 * GiB }, module({ 0x0c: word(0x7fff), 0x1c: dword(0x8000) })],
  ["an unknown size", module({}), { size_bytes: null }, module({ 0x0c: word(0xffff) })],
  ["an empty slot", module({ 0x0c: word(0x7fff), 0x1c: dword(0x8000) }), { size_bytes: 0 }, module({})],
  [
    "a module for an empty slot",
    module({}),
    { size_bytes: GiB, speed_mts: 70_000, serial_number: "S" },
    module({ 0x0c: word(0x400), 0x15: word(0xffff), 0x54: dword(70_000), 0x18: "S" }),
  ],
  ["a capacity", array({}), { maximum_capacity_bytes: GiB }, array({ 7: dword(0x100000) })],
  ["an extended capacity", array({}), { maximum_capacity_bytes: 2 ** 41 }, array({ 7: dword(2 ** 31), 0x14: 2 })],
  ["a slot", record(9, 1, 12, { 5: 6 }), { type: "PCI Express", id: 3 }, record(9, 1, 12, { 5: 0xa5, 9: 3 })],
  ["a date", record(0, 1, 0x12, { 8: "1/2/03" }), { release_date: "4/5/06" }, record(0, 1, 0x12, { 8: "4/5/06" })],
  [
    "an unknown structure",
    record(200, 1, 5, {}, ["a"]),
    { data: "C805010007", strings: ["b", "c"] },
    record(200, 1, 5, { 4: 7 }, ["b", "c"]),
  ],
])("%s is written as DSP0134 has it", (_, original, attributes, expected) => {
  expect(rewritten(original, attributes)).toEqual(table([expected, endMarker]));
});

test("before SMBIOS 2.6, a UUID is written in the order of its text", () => {
  expect(rewritten(system({}), { uuid }, { version: [2, 5] })).toEqual(table([system({ 8: hex(uuid) }), endMarker]));
});

test("random edits are what the new table says, and the other structures keep their bytes", () => {
  const original = serverDocument();
  const property = fc.property(someEdits, (edits) => {
    const result = decode(dumpBin(withEdits(original, edits)), { raw: true });
    for (const { kind, key, value } of edits) expect(firstOf(result, kind).attributes[key]).toBe(value);
    const untouched = (document) => {
      const edited = edits.map(({ kind }) => firstOf(document, kind));
      return document.structures.filter((structure) => !edited.includes(structure));
    };
    expect(untouched(result)).toEqual(untouched(original));
  });
  fc.assert(property, { seed: 23, numRuns: 50 });
});

const withBadIndex = dump([system({ 4: "A", 5: 2 }), endMarker]);
const shortModule = dump([systemBy("Acme"), module({ 0x0c: word(1024) }, 0x15), endMarker]);

test.each([
  ["0x0000", "runtime_size_bytes is not an attribute that can", setting("firmware", { runtime_size_bytes: 65536 })],
  ["0x0401", "max_speed_mhz cannot hold", setting("processor", { max_speed_mhz: 70_000 })],
  ["0x1100", "size_bytes cannot hold", setting("memory_device", { size_bytes: 1000 })],
  ["0x0100", "serial_number cannot hold", setting("system", { serial_number: "A\0B" })],
  ["0x0100", "version cannot hold", setting("system", { version: "A\0\0B" })],
  ["0x1100", "installed only follows", setting("memory_device", { installed: false })],
  ["0x1100", "installed only follows", setting("memory_device", { size_bytes: GiB, installed: false })],
  ["0x0000", "release_date_iso only follows", setting("firmware", { release_date_iso: "2001-02-03" })],
  ["0x0100", "has no attribute serial", setting("system", { serial: "TEST-1" })],
  ["0x0100", "serial_number is missing", setting("system", { serial_number: undefined })],
  ["0x0001", "product_name would change", setting("system", { serial_number: "S" }), withBadIndex],
  ["0x0100", "length differs", (document) => Object.assign(firstOf(document, "system"), { length: 30 })],
  ["0x0100", "has no raw", (document) => delete firstOf(document, "system").raw],
  [
    "0x0100",
    "not one whole structure",
    (document) => Object.assign(firstOf(document, "system").raw, { data: "011B0001" }),
  ],
  ["0x0000", "behind the end-of-table", (document) => document.structures.push(document.structures[0])],
  ["0xC700", "keep the system structure", (document) => document.structures.splice(1, 1)],
  ["0x0001", "speed_mts is past the end", setting("memory_device", { speed_mts: 800 }), shortModule],
  ["0x0001", "size_bytes .*too short", setting("memory_device", { size_bytes: 64 * GiB }), shortModule],
])("nothing is written where handle %s: %s", (handle, reason, change, input) => {
  const stderr = expect.stringMatching(new RegExp(`^dmidecode-json: in.json: .*${handle}.*${reason}.*\n$`));
  expect(save(change, { input })).toEqual({ status: 3, stdout: "", stderr, table: undefined });
});

test("a value that is not in the schema is refused with its handle and its key", () => {
  const stderr = expect.stringMatching(/wake_up_type must be .*handle 0x0100/);
  expect(save(setting("system", { wake_up_type: "Knock" }))).toMatchObject({ status: 3, stderr, table: undefined });
});

test("another maker is written, with a warning on the vendor's structures", () => {
  expect(save(setting("system", { manufacturer: "Acme" }))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("with the same bytes: 0xC700, 0xDB00, 0xE500"),
    table: table(edit(server(), 0x100, { 4: "Acme" })),
  });
});

test("under --redact, edits are written, and neither the old nor the new identifiers show", () => {
  // The old serial number stays only in the chassis's version, where no field declares it.
  const change = (document) => {
    setting("system", { serial_number: "NEW-77812345", version: "Mark 2" })(document);
    setting("chassis", { serial_number: "NEW-77812345" })(document);
  };
  const { status, stderr, table: saved } = save(change, { input: privateServer, args: ["--redact"] });
  expect([status, stderr]).toEqual([0, expect.stringContaining("serial_number changed\n")]);
  expect(firstOf(decode(saved), "system").attributes).toMatchObject({
    version: "Mark 2",
    serial_number: "REDACTED____",
  });
  expect(survivorsIn(Buffer.concat([saved, Buffer.from(stderr)]), [...secrets, "NEW-77812345"])).toEqual([]);
});

test("under --redact, a refusal quotes no value and names no machine", () => {
  const change = setting("system", { serial_number: " EXA2410007" });
  expect(save(change, { path: "warsaw7.bin" }).stderr).toMatch(/warsaw7.*EXA2410007/);
  const { status, stderr } = save(change, { path: "warsaw7.bin", args: ["--redact"] });
  expect(stderr).not.toContain("warsaw7");
  expect([status, stderr]).toEqual([3, expect.stringMatching(/serial_number cannot hold this value\n$/)]);
});

const slot = (fields) => record(9, 1, 0x11, fields);
const bios = (fields) => record(0, 1, 0x18, fields);

// The bits and bytes are those of DSP0134 7.1, 7.3.1, 7.5.9, 7.10 and 7.18.3.
test.each([
  [
    bios({ 0x0a: 0x84 }),
    { characteristics: ["UEFI is supported", "PCI is supported", "ACPI is supported"] },
    bios({ 0x0a: 0x84, 0x12: 0x01, 0x13: 0x08 }),
  ],
  [bios({ 0x14: [1, 2] }), { platform_firmware_revision: "2.10" }, bios({ 0x14: [2, 10] })],
  [bios({ 0x16: [1, 2] }), { embedded_controller_firmware_revision: null }, bios({ 0x16: [0xff, 0xff] })],
  [record(2, 1, 0x0a, { 9: 0x88 }), { features: ["Board is a hosting board"] }, record(2, 1, 0x0a, { 9: 0x81 })],
  [processor({ 0x26: 0x04 }), { characteristics: ["64-bit capable", "Multi-Core"] }, processor({ 0x26: 0x0c })],
  [
    slot({ 0x0b: 0x01 }),
    { characteristics: ["3.3 V is provided", "PME signal is supported"] },
    slot({ 0x0b: [0x04, 0x01] }),
  ],
  [slot({ 0x0b: 0x04 }), { characteristics: null }, slot({ 0x0b: 0x01 })],
  [slot({}), { bus_address: "0001:3B:1c.2" }, slot({ 0x0d: [1, 0, 0x3b, 0xe2] })],
  [slot({}), { bus_address: null }, slot({ 0x0d: [0xff, 0xff, 0xff, 0xff] })],
  [
    module({ 0x0c: 1, 0x13: word(0x80) }),
    { type_detail: ["Synchronous", "LRDIMM"] },
    module({ 0x0c: 1, 0x13: word(0x8080) }),
  ],
  [system({}), { uuid: uuid.toUpperCase() }, system({ 8: hex("33221100 5544 7766 8899aabbccddeeff") })],
])("flags, addresses and revisions are written %#", (original, attributes, expected) => {
  expect(rewritten(original, attributes)).toEqual(table([expected, endMarker]));
});

test.each([
  [bios({}), { platform_firmware_revision: "2.256" }],
  [slot({}), { bus_address: "0000:00:20.0" }],
  [record(0, 1, 0x12), { characteristics: ["UEFI is supported"] }],
])("what the bytes cannot hold is refused %#", (original, attributes) => {
  expect(() => rewritten(original, attributes)).toThrow(/cannot hold|too short/);
});

test.each([
  ["system", "serial_number"],
  ["system_power_supply", "name"],
])("an edit beside the attributes of a %s is refused: %s", (kind, key) => {
  expect(save((document) => Object.assign(firstOf(document, kind), { [key]: "X" }))).toMatchObject({
    status: 3,
    stderr: expect.stringContaining(`has ${key} beside its attributes; set attributes.${key}`),
    table: undefined,
  });
});

test("a user's own key beside the attributes is no edit", () => {
  expect(save((document) => Object.assign(firstOf(document, "system"), { ticket: 42 }))).toMatchObject({
    stderr: expect.stringContaining("has the key ticket beside a structure's attributes, which is not written"),
    table: table(server()),
  });
});

test("nothing is written from an archive of two machines", () => {
  const cwd = folder({ two: tar({ a: dump(server()), b: dump(server()) }) });
  const { status, stderr } = run(["--dump-bin", "out", "two"], { cwd });
  expect([status, existsSync(`${cwd}/out`)]).toEqual([3, false]);
  expect(stderr).toBe("dmidecode-json: two (a): is one of 2 machines; a table is written from one\n");
});

test.each([
  ["--dump-table", table(server())],
  ["--dump-bin", dump(server())],
])("%s - writes to standard output, but not to a terminal", (option, bytes) => {
  const cwd = folder({ in: dump(server()) });
  expect(spawn([option, "-", "--format=text", "in"], { cwd, encoding: "buffer" }).stdout).toEqual(bytes);
  expect(onTerminal([option, "-", "in"], { cwd })).toMatchObject({ status: 2, stdout: "" });
  expect(existsSync(`${cwd}/-`)).toBe(false);
});
