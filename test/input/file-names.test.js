import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { zip } from "../support/archives.js";
import { tables } from "../support/hosts.js";
import { folder, jsonLines, run } from "../support/run.js";

const [table, other] = tables;
const namesFrom = (args, options) => {
  const { status, stdout, stderr } = run(["facts", ...args], options);
  expect([status, stderr]).toEqual([0, ""]);
  return jsonLines(stdout).map(({ name }) => name);
};

test("a zip's names are CP437 where they are not UTF-8", () => {
  expect(namesFrom(["-"], { input: zip({ "M\x81nchen": table, "K\xc3\xb6ln": table }) })).toEqual(["München", "Köln"]);
});

test.runIf(existsSync("/dev/shm"))("a file in /dev/shm has its name", () => {
  const shared = mkdtempSync("/dev/shm/dmidecode-json-");
  onTestFinished(() => rmSync(shared, { recursive: true }));
  writeFileSync(`${shared}/db1.bin`, table);
  expect(namesFrom([`${shared}/db1.bin`])).toEqual(["db1"]);
});

// Other systems take no names that are not Unicode.
test.runIf(process.platform === "linux")("a name in Latin-1 is read, in a folder, as an argument and in a list", () => {
  const cwd = folder({ list: Buffer.from("Büro/Köln.bin\n", "latin1") });
  const inLatin1 = (path) => Buffer.from(`${cwd}/${path}`, "latin1");
  mkdirSync(inLatin1("Büro"));
  writeFileSync(inLatin1("Büro/Köln.bin"), table);
  expect(namesFrom(["Büro"], { cwd })).toEqual(["Köln"]);
  // This is what Node makes of such an argument.
  expect(namesFrom(["B\ufffdro/K\ufffdln.bin"], { cwd })).toHaveLength(1);
  expect(namesFrom(["--files-from=list"], { cwd })).toEqual(["Köln"]);

  writeFileSync(Buffer.concat([inLatin1("Büro/"), Buffer.from("Köln.bin")]), other);
  const serials = jsonLines(run(["facts", "Büro"], { cwd }).stdout).map(({ system }) => system.serial_number);
  expect(serials.sort()).toEqual(["EXA2410007", "SN-B"]);
});

// The names have no dot and no slash, so that a list that is split at its zeros names no folder.
const utf16 = (text) => Buffer.from(text, "utf16le");
test.each([
  ["UTF-16 as PowerShell writes it", utf16("\ufeffdb1\r\nKöln\r\n")],
  ["UTF-16 without a mark", utf16("db1\nKöln\n")],
  ["big-endian UTF-16", utf16("\ufeffdb1\nKöln\n").swap16()],
  ["UTF-8 with zeros", "db1\0Köln\0"],
])("a list in %s is read", (_, list) => {
  expect(namesFrom(["--files-from=list"], { cwd: folder({ list, db1: table, Köln: table }) })).toEqual(["db1", "Köln"]);
});

test("a list of one-letter names with zeros is no UTF-16", () => {
  expect(namesFrom(["--files-from=list"], { cwd: folder({ list: "a\0b\0", a: table, b: table }) })).toEqual(["a", "b"]);
});
