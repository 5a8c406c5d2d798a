import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";
import { decode } from "../../dist/index.js";
import { dump, endMarker } from "./builder.js";

export const bin = resolve("bin/dmidecode-json.cjs");

/** Runs the built command. `node` holds options for Node itself. */
export function run(args, { node = [], ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...node, bin, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    ...options,
  });
  return { status, stdout, stderr };
}

export const jsonLines = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** A folder with these files in it, for the current test. */
export function folder(files = {}) {
  const root = mkdtempSync(join(tmpdir(), "dmidecode-json-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content, { mode: `${content}`.startsWith("#!") ? 0o755 : 0o644 });
  }
  return root;
}

/** The last of these records, decoded in a table of them all. */
export const structureOf = (records, options) => decode(dump([records, endMarker].flat(), options)).structures.at(-2);
export const attributesOf = (records, options) => structureOf(records, options).attributes;

export const textOf = (bytes, ...args) => run(["--format", "text", ...args, "-"], { input: bytes }).stdout;
export const codesOf = ({ diagnostics = [] }) => diagnostics.map(({ code }) => code);
