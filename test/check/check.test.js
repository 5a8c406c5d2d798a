import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../dist/index.js";
import { allRules } from "../../src/check/rules/index.js";
import { adding, dump, dword, edit, record, word } from "../support/builder.js";
import { amt } from "../support/intel.js";
import { folder, jsonLines, onTerminal, run } from "../support/run.js";
import { server } from "../support/server.js";

const [good, broken] = ["fixtures/server.bin", "fixtures/broken-server.bin"];
const statusOf = (...args) => run(["check", ...args]).status;
const findingsOf = (input, ...args) =>
  JSON.parse(run(["check", "--format", "json", ...args], { input }).stdout).findings;

test("the exit code follows --fail-on and --ignore", () => {
  const noErrors = ["--ignore", "memory-width,reference-dangling", broken];
  expect([statusOf(good), statusOf(broken), statusOf("--fail-on", "never", broken)]).toEqual([0, 1, 0]);
  expect([statusOf(...noErrors), statusOf("--fail-on", "warning", ...noErrors)]).toEqual([0, 1]);
  expect([statusOf("--ignore", "memory-widht", broken), statusOf(broken, "missing")]).toEqual([2, 3]);
});

test("--list-rules has a line for each rule", () => {
  const { stdout } = run(["check", "--list-rules"]);
  const firstWords = stdout.match(/^\S+/gm);
  expect(allRules.map(({ id }) => id).filter((id) => !firstWords.includes(id))).toEqual([]);
  expect(stdout).toMatch(
    /^handle-duplicate +error +default +Another structure has the same handle \(DSP0134 6.1.2\)$/m,
  );
});

test("colour is for a terminal, unless NO_COLOR is set", () => {
  const args = ["check", broken];
  const runs = [run(args), onTerminal(args), onTerminal(args, { env: { NO_COLOR: "1" } })];
  expect(runs.map(({ stdout }) => stdout.includes("\x1b[31merror"))).toEqual([false, true, false]);
});

describe("a baseline", () => {
  const faulty = (shift) =>
    edit(edit(server(shift), 0x401 + shift, { 0x1e: word(0x7000 + shift) }), 0x1100 + shift, { 10: word(99) });
  const baseline = check(dump(faulty(0)));

  test("excuses its findings after a renumbering", () => {
    expect(check(dump(faulty(0x10)), { baseline })).toMatchObject({ passed: true, summary: { errors: 0, known: 2 } });
  });

  test("does not excuse the same fault in another place", () => {
    const report = check(dump(edit(faulty(0), 0x1102, { 10: word(99) })), { baseline });
    expect(report.findings.filter(({ known }) => !known)).toMatchObject([{ identity: "DIMM_B1 / CPU1" }]);
    expect(report.passed).toBe(false);
  });

  test("of several reports serves each input with its own", () => {
    const cwd = folder({ a: dump(faulty(0)), b: dump(server()) });
    const saved = `${folder({ "base.json": run(["check", "--format", "json", "--pretty", "a", "b"], { cwd }).stdout })}/base.json`;
    const later = folder({ a: dump(faulty(0)), b: dump(faulty(0)) });
    expect(
      jsonLines(run(["check", "--format", "json", "--baseline", saved, "a", "b"], { cwd: later }).stdout).map(
        ({ passed }) => passed,
      ),
    ).toEqual([true, false]);
  });

  test.each([
    ["a renamed folder", (name) => `then/${name}.bin`, (name) => `now/${name}.bin`],
    ["a folder for each machine", (name) => `then/${name}/DMI.bin`, (name) => `x/now/${name}/DMI.bin`],
  ])("of several reports holds for %s", (_, before, after) => {
    const filesAt = (pathOf) => ({
      [pathOf("a")]: dump(faulty(0)),
      [pathOf("b")]: dump(edit(server(), 0x1102, { 10: word(99) })),
    });
    const saved = run(["check", "--format", "json", "then"], { cwd: folder(filesAt(before)) }).stdout;
    const cwd = folder({ ...filesAt(after), saved });
    expect(run(["check", "--baseline", "saved", ...Object.keys(filesAt(after))], { cwd })).toMatchObject({
      status: 0,
      stderr: "",
    });
  });

  test("with a warning does not excuse an error on the same field", () => {
    const mapping = (end) =>
      dump(
        adding(
          server(),
          record(20, 9, 0x13, { 4: dword(2048), 8: dword(end), 12: word(0x1100), 14: word(0x1300), 16: 1 }),
        ),
      );
    const [warned, failed] = [check(mapping(2047)), mapping(1000)];
    expect([warned.passed, check(failed, { baseline: warned })]).toMatchObject([true, { passed: false, fixed: [] }]);
    expect(check(mapping(2047), { baseline: check(failed), failOn: "warning" }).passed).toBe(true);
  });

  test("names the findings that were fixed, but not those of a rule that was not run", () => {
    const mended = dump(edit(faulty(0), 0x1100, { 10: word(64) }));
    expect(check(mended, { baseline }).fixed).toMatchObject([{ rule: "memory-width" }]);
    expect(check(mended, { baseline, ignore: ["memory-width"] }).fixed).toEqual([]);
    const cwd = folder({ mended, saved: JSON.stringify(baseline) });
    expect(run(["check", "--baseline", "saved", "mended"], { cwd }).stdout).toMatch(
      /^fixed +0x1100 .*1 fixed since the baseline/ms,
    );
  });

  test("of 1.0 holds for a record that was unknown then", () => {
    const [finding] = check(dump(adding(server(), { ...amt, handle: 0xff00 }))).findings;
    expect(finding).toMatchObject({ kind: "intel_amt", fingerprint: "handle-reserved|unknown|type 130|handle|" });
  });

  test("of 1.0 excuses a placeholder that 1.0 did not know, but not one that it knew", () => {
    const current = check(dump(server()));
    const passes = (serialNumber, earlier) =>
      check(dump(edit(server(), 0x0100, { 7: serialNumber })), { baseline: earlier, failOn: "warning" }).passed;
    const released = { ...current, schema_version: "1.0" };
    expect([passes("48spaces", released), passes("Default string", released), passes("48spaces", current)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("must be a report", () => {
    expect(run(["check", "--baseline", "package.json", good])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("package.json: line 1 is not a report"),
    });
  });
});

describe("a policy", () => {
  const shipped = ["ecc-4800", "serial-number"].flatMap((name) => ["--policy", `contrib/policies/${name}.json`]);

  test("the examples pass the server, and name the handle and the key of a breach", () => {
    expect(findingsOf(readFileSync(good), ...shipped)).toEqual([]);
    const input = dump(edit(edit(server(), 0x1102, { 0x15: word(4400) }), 0x100, { 7: "X1" }));
    expect(findingsOf(input, ...shipped)).toMatchObject([
      { rule: "policy/serial-number", severity: "error", handle: "0x0100", key: "serial_number", found: "X1" },
      { rule: "policy/ecc-4800", handle: "0x1102", key: "speed_mts", found: 4400, expected: "at least 4800" },
    ]);
  });

  test("with a key or a kind that no document has gets a warning, with the nearest real name", () => {
    const text = readFileSync("contrib/policies/serial-number.json", "utf8")
      .replaceAll("serial_number", "serial_numbr")
      .replaceAll('"system"', '"sytem"');
    const { stderr } = run(["check", "--policy", `${folder({ "p.json": text })}/p.json`, good]);
    expect(stderr.match(/".*/g)).toEqual([
      '"sytem"; did you mean system?',
      '"serial_numbr" in structures[].attributes; did you mean serial_number?',
    ]);
    expect(run(["check", ...shipped, good]).stderr).toBe("");
  });

  test("may have comments and trailing commas", () => {
    const text = '// Ours\n{ "properties": { "smbios": { /* old */ "properties": { "major": { "const": 2, }, } } } }';
    expect(statusOf("--policy", `${folder({ "p.jsonc": text })}/p.jsonc`, good)).toBe(1);
  });

  test("that refers to itself without end is a wrong command line", () => {
    expect(statusOf("--policy", `${folder({ "p.json": '{ "allOf": [{ "$ref": "#" }] }' })}/p.json`, good)).toBe(2);
  });

  test("a structure that is not there is one finding", () => {
    const policy = {
      $defs: { battery: { properties: { kind: { const: "portable_battery" } } } },
      properties: { structures: { contains: { $ref: "#/$defs/battery" } } },
    };
    const path = `${folder({ "battery.json": JSON.stringify(policy) })}/battery.json`;
    expect(findingsOf(readFileSync(good), "--policy", path)).toMatchObject([{ handle: null, key: "structures" }]);
  });

  test.each([
    ['{\n  "type": "object",\n  "properties": {,}\n}', "line 3, column 18: not JSON"],
    ['{\n  "type": object\n}', "line 2, column 11: not JSON"],
    ['{"properties": {"smbios": {"minimun": 3}}}', '#/properties/smbios/minimun: unknown keyword: "minimun"'],
    ['{"properties": {"smbios": {"minimum": "3"}}}', "#/properties/smbios/minimum: must be number"],
    ['{"properties": {"a": {"pattern": "(x"}}}', "#/properties/a/pattern: Invalid regular expression"],
    ['{"items": {"$ref": "#/$defs/gone"}}', "#/items/$ref: can't resolve"],
    ["[".repeat(100_000), "line 1, column 1: not JSON: it is nested too deeply"],
    [`${'{"not":'.repeat(900)}{}${"}".repeat(900)}`, "#: it is nested more than 100 levels deep"],
    ["[]", "#: a policy must be a JSON Schema object"],
  ])("a broken one is exit 2, with the place: %#", (text, message) => {
    expect(run(["check", "--policy", "p.json", "none"], { cwd: folder({ "p.json": text }) })).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(`p.json: ${message}`),
    });
  });
});
