import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { facts, validate } from "../../dist/index.js";
import { rowLists } from "../../src/schema/row-lists.js";
import { adding, dump, edit, endMarker, record, systemBy } from "../support/builder.js";
import { folder, jsonLines, run } from "../support/run.js";
import { identifiersOf, survivorsIn } from "../support/secrets.js";
import { GiB, server } from "../support/server.js";

const rows = (list, args, options) => run(["facts", "--rows", list, ...args], options);
const fleet = () =>
  folder({
    "db1.bin": dump(server()),
    "db2.bin": dump(edit(server(), 0x100, { 7: "0012345670" })),
    "empty.bin": dump([systemBy("Acme"), endMarker]),
  });

function listsIn({ properties = {} }, path = []) {
  return Object.entries(properties).flatMap(([key, inner]) =>
    inner.items ? [...path, key].join(".") : listsIn(inner, [...path, key]),
  );
}

test("every list in the facts has rows", () => {
  expect([...rowLists].sort()).toEqual(listsIn(JSON.parse(readFileSync("schema/facts.schema.json"))).sort());
});

test("a row of CSV starts with its machine, and a machine without modules has none", () => {
  const [head, ...lines] = rows("memory.modules", ["--format=csv", "."], { cwd: fleet() }).stdout.split("\r\n");
  expect(head).toMatch(/^name,system\.manufacturer_name,system\.model,system\.serial_number,locator,.*,source\.path,/);
  expect(lines).toHaveLength(2 * 4 + 1);
  expect(lines[4]).toContain(`,HPE,ProLiant DL380 Gen11,0012345670,DIMM_A1,CPU1,${32 * GiB},DDR5,`);
});

test("a row of NDJSON has the same values, typed, and validates", () => {
  const { stdout } = rows("slots", ["--format=ndjson", "db1.bin"], { cwd: fleet() });
  expect(jsonLines(stdout)).toMatchObject([
    { system: { serial_number: "EXA2410007" }, designation: "PCIe Slot 1", in_use: true, source: { path: "db1.bin" } },
    { designation: "PCIe Slot 2", in_use: false },
  ]);
  expect(run(["validate", "-"], { input: stdout })).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(run(["validate", "-"], { input: stdout.replace("true", '"yes"') }).stderr).toContain("the row schema");
});

test("a list of plain values has the column value", () => {
  const lines = jsonLines(rows("processors.models", ["-"], { input: dump(server()) }).stdout);
  expect(lines.map(({ value }) => value)).toEqual(["Intel(R) Xeon(R) Gold 6430"]);
});

test("a component's name does not take the place of the machine's", () => {
  const input = dump(adding(server(), record(45, 0x2dff, 0x18, { 4: "Backplane", 5: "1.10" })));
  const row = jsonLines(rows("firmware_inventory", ["-"], { input }).stdout).at(-1);
  expect(row).toMatchObject({ name: null, firmware_inventory_name: "Backplane", version: "1.10" });
});

test.each(rowLists)("%s has a row for each entry", (list) => {
  // The maximum of 1 GiB raises a doubt.
  const input = dump(edit(server(), 0x1000, { 7: [0, 0, 0x10, 0] }));
  const entries = list.split(".").reduce((value, key) => value[key], facts(input));
  const lines = jsonLines(rows(list, ["-"], { input }).stdout);
  expect(entries).not.toEqual([]);
  expect(lines.map((line) => validate(line, "row"))).toEqual(entries.map(() => undefined));
});

test("--redact leaves no name and no serial number in a row", () => {
  const cwd = fleet();
  const { stdout } = rows("memory.modules", ["--redact", "--format=csv", "db1.bin"], { cwd });
  const document = JSON.parse(run(["db1.bin"], { cwd }).stdout);
  expect(stdout).toContain("DIMM_A1");
  expect(survivorsIn(Buffer.from(stdout), [...identifiersOf(document), "db1"])).toEqual([]);
});

test.each([
  [["--rows", "modules"], "Did you mean memory.modules?"],
  [["--rows", "slots", "--format", "text"], "Its formats: json, ndjson, csv"],
  [["--rows", "slots", "--for", "salt"], "cannot be given together"],
])("%j is refused", (args, message) => {
  const result = run(["facts", ...args, "fixtures/server.bin"]);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
