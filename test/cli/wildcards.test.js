import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folder, spawn } from "../support/run.js";

const table = readFileSync("fixtures/laptop.bin");
const names = ["b.bin", "A.BIN", "a[1].bin", "abin", "rack1/x.bin", "rack2/x.bin", "rack2/y.bin", "rack3/z"];

function onPlatform(platform, operands) {
  const preload = folder({ "platform.cjs": `Object.defineProperty(process, "platform", { value: "${platform}" });` });
  const cwd = folder(Object.fromEntries(names.map((name) => [name, table])));
  return spawn(["facts", ...operands], { cwd, node: ["--require", `${preload}/platform.cjs`] });
}

test.each([
  ["*.bin", ["A.BIN", "a[1].bin", "b.bin"]],
  ["?.bin", ["A.BIN", "b.bin"]],
  ["a[1]*", ["a[1].bin"]],
  ["rack*/x.bin", ["rack1/x.bin", "rack2/x.bin"]],
  ["./*/y*", ["./rack2/y.bin"]],
  ["rack3/*.*", ["rack3/z"]],
])("on Windows, %s stands for %j", (pattern, paths) => {
  const { status, stdout } = onPlatform("win32", [pattern]);
  const lines = stdout.trim().split("\n");
  expect([status, lines.map((line) => JSON.parse(line).source.path)]).toEqual([0, paths]);
});

test.each([
  ["win32", "*.txt"],
  ["win32", "missing/*"],
  ["linux", "*.bin"],
])("on %s, %s is named as a missing file", (platform, pattern) => {
  expect(onPlatform(platform, [pattern])).toMatchObject({
    status: 3,
    stderr: `dmidecode-json: ${pattern}: no such file or directory\n`,
  });
});
