import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { decode } from "../../dist/index.js";
import { folder } from "../support/run.js";

const table = readFileSync("fixtures/server.bin");
const reportsCache = `const vm = require("vm");
  vm.Script = class extends vm.Script {
    constructor(...given) { super(...given); console.error(this.cachedDataRejected === false ? "used" : "not used"); }
  };`;

const change = (path, edit) => writeFileSync(path, edit(readFileSync(path)));
const listing = (root) =>
  readdirSync(root, { recursive: true }).map((name) => [name, statSync(`${root}/${name}`).mtimeMs]);

test.each([
  ["as built", "used", () => {}],
  ["missing", "not used", (cache) => rmSync(cache)],
  ["empty", "not used", (cache) => writeFileSync(cache, "")],
  ["cut short", "not used", (cache) => change(cache, (bytes) => bytes.subarray(0, 50_000))],
  ["zeroed in one block", "not used", (cache) => change(cache, (bytes) => bytes.fill(0, 0x8000, 0x9000))],
  [
    "made for other code of the same length",
    "not used",
    (_, bundle) => change(bundle, (bytes) => `${bytes}`.replace("Show the version", "Show THE version")),
  ],
  ["made under other options of V8", "not used", () => {}, ["--no-opt"]],
])("a cache that is %s is %s, the output is the same, and nothing is written", (_, use, damage, node = []) => {
  const cwd = folder({ "report.cjs": reportsCache });
  for (const part of ["bin", "dist"])
    cpSync(part, `${cwd}/${part}`, { recursive: true, filter: (path) => !path.endsWith("types") });
  damage(`${cwd}/dist/command/main.cjs.cache`, `${cwd}/dist/command/main.cjs`);
  const before = listing(cwd);
  const args = [...node, "--require", "./report.cjs", "bin/dmidecode-json.cjs", "-"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, input: table, encoding: "utf8" });
  expect([status, stderr]).toEqual([0, `${use}\n`]);
  expect(JSON.parse(stdout)).toEqual(decode(table, { path: "-" }));
  expect(listing(cwd)).toEqual(before);
});
