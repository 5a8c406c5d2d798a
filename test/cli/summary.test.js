import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { facts, summary } from "../../dist/index.js";
import { dump, dword, edit, word } from "../support/builder.js";
import { folder, run, spawn } from "../support/run.js";
import { server } from "../support/server.js";

const behind = edit(server(), 0, { 5: "1.40", 8: "06/01/2023" });
const files = { "db1.bin": dump(server()), "db2.bin": dump(behind) };
const summarise = (args, options) => run(["facts", "--summary", ...args], options);

test("the command and the library give the same summary, and an unreadable input is counted", () => {
  const cwd = folder({ ...files, "notes.txt": "hello" });
  const { status, stdout, stderr } = summarise(["db1.bin", "notes.txt", "db2.bin"], { cwd });
  const machines = Object.keys(files).map((path) => facts(readFileSync(`${cwd}/${path}`), { path }));
  expect([status, JSON.parse(stdout)]).toEqual([3, summary(machines, { unreadable: 1 })]);
  expect(JSON.parse(stdout).attention).toContainEqual(expect.objectContaining({ machines: ["db2"] }));
  expect(stderr).toContain("notes.txt");
  expect(run(["validate", "-"], { input: stdout }).status).toBe(0);
});

test("--redact leaves no name, and no serial number to share", () => {
  const { stdout } = summarise(["--redact", "."], { cwd: folder(files) });
  expect(stdout).not.toMatch(/db\d|EXA2410007|8a3f1d6b|shared/);
  expect(JSON.parse(stdout).attention[0]).toMatchObject({ code: "firmware_behind", machines: ["machine 2"] });
});

test("the text has counts, bars and the machines that need attention", () => {
  const { stdout } = summarise(["--format=text", "."], { cwd: folder(files) });
  expect(stdout).toMatch(/^2 machines with 256 GiB of memory\.\n/);
  expect(stdout).toContain("\n  8 ########## 32 GiB DDR5 4800 MT/s\n");
  expect(stdout).toMatch(/Firmware behind: 1 machine\n.*2\.16 of 2024-03-01, which\s+db1 has\.\n {4}db2\n/);
});

/** Forty machines in pairs, which have every cause for attention, and long strings with control characters. */
function awkwardFleet() {
  const machines = Array.from({ length: 40 }, (_, index) => {
    const pair = Math.floor(index / 2);
    const long = `${pair} \x1b[2J ${"long words ".repeat(12)}${"W".repeat(90)}`;
    const edits = [
      [0, { 5: `${1 + (index % 2)}.${long}`, 8: `01/01/${2020 + (index % 2)}` }],
      [0x100, { 4: long, 5: long, 7: long, 8: [pair, ...Buffer.from("Shared UUID 123")] }],
      [0x300, { 5: [3, 9, 0x17, 0x1e, 0x1f, 0x21, 2][pair % 7] }],
      [0x401, { 0x10: long }],
      [0x1100, { 0x1c: dword(1024 * (pair + 1)), 0x15: word(4800 + 800 * (pair % 2)) }],
      [0x1102, { 0x20: word(4400 - 400 * (index % 2)), 0x13: word(pair % 3 ? 0x2080 : 0x4080) }],
    ];
    const records = edits.reduce((all, [handle, fields]) => edit(all, handle, fields), server());
    return [`${"host".repeat(30)}${index}.bin`, dump(records)];
  });
  return folder(Object.fromEntries(machines));
}

test.each([40, 80])("the text of an awkward fleet fits 100 lines of %i columns", (width) => {
  const options = { cwd: awkwardFleet(), env: { COLUMNS: `${width}` } };
  const { stdout } = spawn(["facts", "--summary", "--format=text", "."], options);
  const lines = stdout.trimEnd().split("\n");
  expect(stdout).toMatch(/Shared serial.*Shared UUID.*Firmware behind.*Mixed modules.*Memory below/s);
  expect(stdout).not.toContain("\x1b");
  expect(lines.length).toBeLessThanOrEqual(100);
  expect(lines.filter((line) => line.length > width)).toEqual([]);
});

test.each([["--format=csv"], ["--format=prometheus"], ["--rows=slots"], ["--for=salt"]])(
  "--summary does not go with %s",
  (option) => expect(summarise([option, "fixtures/server.bin"])).toMatchObject({ status: 2, stdout: "" }),
);

test("the shortened options of earlier releases keep their meaning", () => {
  expect(run(["facts", "--r", "fixtures/server.bin"])).toEqual(run(["facts", "--redact", "fixtures/server.bin"]));
  expect(run(["facts", "--s", "x"]).stderr).toContain("ambiguous: --smbios-version, --sysroot\n");
});
