// Tries an installed command on files, pipes, archives and this machine. It runs on Linux, Windows and macOS.
// Usage: node scripts/smoke.js [--no-table] PROGRAM [ARGUMENT...]
// With --no-table, this machine may lack an SMBIOS table, as an Arm Mac does.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { tar, zip } from "../test/support/archives.js";

const mayLackTable = process.argv[2] === "--no-table";
const [program, ...firstArguments] = process.argv.slice(mayLackTable ? 3 : 2);
const scratch = mkdtempSync(join(tmpdir(), "smoke é "));
process.on("exit", () => rmSync(scratch, { recursive: true }));

const start = (args, input = "") =>
  spawnSync(program, [...firstArguments, ...args], { input, encoding: "utf8", maxBuffer: 2 ** 28, timeout: 120_000 });

function output(args, input, wantedStatus = 0) {
  const { status, stdout, stderr, error } = start(args, input);
  assert.equal(status, wantedStatus, `${args.join(" ")}: ${error ?? stderr}`);
  return stdout;
}

function saved(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

const serialNumbers = (paths, input) =>
  output(["facts", ...paths], input)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).system.serial_number);

const server = readFileSync("fixtures/server.bin");
const serial = "EXA2410007";
const pair = { "a.bin": server, "b.bin": server };

const trials = {
  "a file"() {
    assert.deepEqual(serialNumbers([saved("größe.bin", server)]), [serial]);
    output(["facts", join(scratch, "missing")], "", 3);
  },
  "a pipe of bytes, and one of text"() {
    assert.deepEqual(serialNumbers(["-"], server), [serial]);
    assert.deepEqual(serialNumbers([], output(["--format=text", "-"], server)), [serial]);
  },
  archives() {
    assert.deepEqual(serialNumbers([saved("pair.zip", zip(pair))]), [serial, serial]);
    assert.deepEqual(serialNumbers(["-"], gzipSync(tar(pair))), [serial, serial]);
  },
  "many files, in threads"() {
    const paths = Array.from({ length: 300 }, (_, number) => saved(`${number}.dmi`, server));
    const operands = process.platform === "win32" ? [join(scratch, "*.dmi")] : paths;
    assert.deepEqual(serialNumbers(["--jobs=2", ...operands]), Array(300).fill(serial));
  },
  "the verdicts of check and diff"() {
    output(["check", "fixtures/server.bin"]);
    output(["check", "fixtures/broken-server.bin"], "", 1);
    output(["diff", "fixtures/server.bin", "fixtures/updated-server.bin"], "", 1);
  },
  "this machine"() {
    const { status, stdout, stderr } = start(["--live"]);
    if (mayLackTable && status === 3) return assert.match(stderr, /has no SMBIOS/);
    assert.equal(status, 0, stderr);
    const { source, structures } = JSON.parse(stdout);
    const { product_name } = structures.find(({ kind }) => kind === "system").attributes;
    console.log(`${source.kind}: ${product_name}`);
  },
};

for (const [name, trial] of Object.entries(trials)) {
  trial();
  console.log(`ok: ${name}`);
}
