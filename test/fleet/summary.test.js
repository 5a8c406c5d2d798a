import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { facts, summary } from "../../dist/index.js";
import { dump, dword, edit, endMarker, hex, systemBy, word } from "../support/builder.js";
import { GiB, server } from "../support/server.js";

const modules = [0x1100, 0x1102, 0x1104, 0x1106];
const everyModule = (fields) => Object.fromEntries(modules.map((handle) => [handle, fields]));

/** The facts of a server with a serial number and a UUID of its own, after these edits by handle. */
function machine(name, edits = {}, options = {}) {
  const own = { 7: `SN-${name}`, 8: [...Buffer.from(`${name}-0123456789abcdef`).subarray(0, 16)] };
  const atRating = modules.map((handle) => [handle, { 0x20: word(4800) }]);
  const all = [[0x100, own], ...atRating, ...Object.entries(edits)];
  const records = all.reduce((each, [handle, fields]) => edit(each, Number(handle), fields), server());
  return { ...facts(dump(records), options), ...(!options.redact && { name }) };
}
const attention = (...machines) => summary(machines).attention.map(({ code, machines: names }) => [code, ...names]);
const dated = (date, fields) => ({ 0: { 5: "1.0", 8: date, ...fields } });

test("it counts machines, memory and modules, the most common first", () => {
  const bare = facts(dump([systemBy("Acme"), endMarker]));
  const small = machine("b", everyModule({ 0x1c: dword(16 * 1024), 0x3c: [0, 0, 0, 0, 4] }));
  expect(summary(new Set([bare, small, machine("a"), machine("c")]), { unreadable: 2 })).toMatchObject({
    machines: 4,
    unreadable: 2,
    memory: { total_bytes: (64 + 2 * 128) * GiB, machines_unknown: 1 },
    manufacturers: [
      { manufacturer_name: "HPE", count: 3 },
      { manufacturer_name: "Acme", count: 1 },
    ],
    models: [{ manufacturer_name: "HPE", model: "ProLiant DL380 Gen11", count: 3 }, { model: "Box" }],
    forms: [
      { form: "server", count: 3 },
      { form: null, count: 1 },
    ],
    processors: [
      { model: "Intel(R) Xeon(R) Gold 6430", count: 3 },
      { model: null, count: 1 },
    ],
    modules: [
      { size_bytes: 32 * GiB, type: "DDR5", speed_mts: 4800, count: 8 },
      { size_bytes: 16 * GiB, count: 4 },
    ],
    attention: [],
  });
});

test("it takes no machine, and the facts of release 1.0, but nothing else", () => {
  const old = JSON.parse(readFileSync("test/released/1.0/output/facts.json"));
  expect(summary([])).toMatchObject({ machines: 0, models: [], attention: [] });
  expect(summary([old, { ...old, available: false }])).toMatchObject({
    unreadable: 1,
    manufacturers: [{ manufacturer_name: "HPE", count: 1 }],
  });
  expect(() => summary(old)).toThrow("iterable of facts");
  expect(() => summary([{ structures: [] }])).toThrow("takes what facts gives");
});

describe("firmware_behind", () => {
  test("names the oldest first, and the newest peer", () => {
    const fleet = [
      machine("a", dated("12/31/2023", { 5: "1.9" })),
      machine("new", dated("01/02/2024", { 5: "1.10" })),
      machine("b", dated("02/01/2022", { 5: "1.2" })),
    ];
    expect(attention(...fleet)).toEqual([["firmware_behind", "b", "a"]]);
    expect(summary(fleet).attention[0].message).toContain("1.10 of 2024-01-02, which new has");
  });

  test.each([
    ["F1", "F10", true],
    ["FB", "FD", true],
    ["G2ET95WW (2.55 )", "G2ETB5WW (2.75 )", true],
    ["A.B0", "A.H0", true],
    ["F1", "FD", false],
    ["2.16", "2.16", false],
    ["9.0", "1.10", false],
    ["G2ET95WW (2.55 )", "G7ETA0WW (2.60 )", false],
    ["786G1 v01.08", "786G2 v02.00", false],
  ])("%s of 2020 is behind %s of 2024: %s", (older, newer, isBehind) => {
    const fleet = [
      machine("a", dated("01/01/2020", { 4: "AMI", 5: older })),
      machine("b", dated("01/01/2024", { 4: "AMI", 5: newer })),
    ];
    expect(attention(...fleet)).toEqual(isBehind ? [["firmware_behind", "a"]] : []);
  });

  test("compares ProLiants by their release, and never by their ROM's family", () => {
    const proLiant = (name, date, revision) => machine(name, dated(date, { 5: "P89", 0x14: revision }));
    const [entry] = summary([proLiant("a", "10/21/2019", [2, 76]), proLiant("b", "08/04/2022", [3, 4])]).attention;
    expect(entry).toMatchObject({ machines: ["a"], message: expect.stringContaining("older than 3.4 of 2022-08-04") });
    const unknown = [0xff, 0xff];
    expect(attention(proLiant("a", "10/21/2019", unknown), proLiant("b", "08/04/2022", unknown))).toEqual([]);
  });

  test.each([
    ["maker", { 0x100: { 4: "Acme" } }],
    ["model", { 0x100: { 5: "ProLiant DL360 Gen11" } }],
    ["board", { 0x200: { 5: "81F5" } }],
    ["firmware vendor", dated("01/01/2020", { 4: "coreboot" })],
    ["date that cannot be read", dated("soon")],
  ])("does not compare with another %s", (_, edits) => {
    expect(attention(machine("a"), machine("b", { ...dated("01/01/2020"), ...edits }))).toEqual([]);
  });

  test("does not compare two of Lenovo's machine types that are sold under one name", () => {
    const lenovo = (type) => ({ 0x100: { 4: "LENOVO", 5: type, 6: "Lenovo ideapad 330-15IKB" } });
    const older = (type) => machine("b", { ...lenovo(type), ...dated("01/01/2020") });
    expect(attention(machine("a", lenovo("81DE")), older("81DC"))).toEqual([]);
    expect(attention(machine("a", lenovo("81DE")), older("81DE"))).toEqual([["firmware_behind", "b"]]);
  });

  test.each([
    ["without a model", { 0x100: { 5: "Default string" }, 0x200: { 5: "Default string" } }],
    ["with a reference design's name", { 0x100: { 4: "Intel", 5: "SKYBAY" } }],
    ["that are virtual", { 0x100: { 4: "QEMU", 5: "Standard PC (Q35 + ICH9, 2009)" } }],
  ])("does not compare machines %s", (_, edits) => {
    expect(attention(machine("a", edits), machine("b", { ...edits, ...dated("01/01/2020") }))).toEqual([]);
  });
});

describe("shared identifiers", () => {
  const twins = (fields) => attention(machine("a", { 0x100: fields }), machine("b"), machine("c", { 0x100: fields }));

  test("are found", () => {
    expect(twins({ 7: "CZ2D1X0042" })).toEqual([["shared_serial_number", "a", "c"]]);
    expect(twins({ 8: hex("8a3f1d6bc4524e97b0267de15908a3cf") })).toEqual([["shared_uuid", "a", "c"]]);
  });

  test.each([
    "Default string",
    "0",
    "1111111",
    "[REMOVED]",
    "<filter>",
    "CZ2D******",
    "CZXXXXXX42",
    "redacted",
    "REDA",
  ])("are not the serial number %j", (serial) => expect(twins({ 7: serial })).toEqual([]));

  test("are not a stock UUID, nor what --redact writes", () => {
    expect(twins({ 8: hex("00020003000400050006000700080009") })).toEqual([]);
    expect(attention(machine("a", {}, { redact: true }), machine("b", {}, { redact: true }))).toEqual([]);
  });
});

describe("mixed_modules", () => {
  const messages = (edits) =>
    summary([machine("a", edits)]).attention.flatMap(({ code, message }) => (code === "mixed_modules" ? message : []));

  test.each([
    ["size", { 0x1c: dword(16 * 1024) }],
    ["rated speed", { 0x15: word(5600) }],
    ["buffering", { 0x1a: "X1", 0x13: word(0x4080) }],
  ])("is a difference in %s", (trait, fields) => {
    expect(messages({ 0x1100: fields })).toEqual([`The modules differ in ${trait}.`]);
  });

  test.each([
    ["another maker's part", { 0x17: "Micron", 0x1a: "MTC20F2085S1RC48BA1" }],
    ["a speed that is rounded otherwise", { 0x15: word(4801) }],
    ["a speed that is doubted", { 0x15: word(58785) }],
    ["soldered memory", { 0x0e: 0x0b, 0x1c: dword(16 * 1024) }],
  ])("is not %s", (_, fields) => expect(messages({ 0x1100: fields })).toEqual([]));
});

describe("memory_below_rated_speed", () => {
  const running = (name, speed) => machine(name, everyModule({ 0x20: word(speed) }));

  test("tells a machine that is slower than its twin from those that the processor holds back", () => {
    const fleet = [running("a", 4400), running("slow", 3600), running("b", 4400)];
    expect(attention(...fleet)).toEqual([
      ["memory_below_rated_speed", "slow"],
      ["memory_below_rated_speed", "a", "b"],
    ]);
    expect(summary(fleet).attention[1].message).toContain("normal");
  });

  test.each([4799, 2400, 2])("is not a speed of %i that rounding or a doubt explains", (speed) => {
    expect(attention(running("a", speed))).toEqual([]);
  });
});

test("the codes come in the order of their urgency", () => {
  const slow = { ...everyModule({ 0x20: word(4400) }), 0x1106: { 0x1c: dword(1024) }, ...dated("01/01/2020") };
  expect(attention(machine("a", slow), machine("a")).map(([code]) => code)).toEqual([
    "shared_serial_number",
    "shared_uuid",
    "firmware_behind",
    "unbalanced_memory",
    "mixed_modules",
    "memory_below_rated_speed",
  ]);
});

test("machines without a name of their own are called by their file, or else by their place", () => {
  const one = machine("a");
  const from = (name, path) => ({ ...one, name, source: { kind: "dump", path } });
  const fleet = [from("dmi", "x/dmi.bin"), from("dmi", "y/dmi.bin"), from(null, "-"), from("machine 3", "z")];
  expect(summary(fleet).attention[0].machines).toEqual(["x/dmi.bin", "y/dmi.bin", "machine 3'", "machine 3"]);
});
