import { spawnSync } from "node:child_process";
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { onTestFinished } from "vitest";
import { decode } from "../../dist/index.js";
import { dump, endMarker } from "./builder.js";

export const bin = resolve("bin/dmidecode-json.cjs");

/** Runs the built command as a process. `node` holds options for Node itself. */
export function spawn(args, { node = [], ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...node, bin, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    ...options,
  });
  return { status, stdout, stderr };
}

const asTerminal = `const fs = require("fs"), { statSync } = fs;
fs.Stats.prototype.isCharacterDevice = require("tty").isatty = () => true;
fs.statSync = (path, options) => (path === "/dev/null" ? undefined : statSync(path, options));`;

/** Runs the built command as a process that takes its output for a terminal. */
export const onTerminal = (args, options) =>
  spawn(args, { node: ["--require", `${folder({ "terminal.cjs": asTerminal })}/terminal.cjs`], env: {}, ...options });

const finished = new Int32Array(new SharedArrayBuffer(4));
let port;

function startCommandThread() {
  const { port1, port2 } = new MessageChannel();
  const options = { workerData: { port: port2, finished, bin }, transferList: [port2], execArgv: [] };
  new Worker(new URL("command-thread.js", import.meta.url), options).unref();
  return port1;
}

/** Runs the built command without a process of its own. Its standard input is a file, or else the null device. */
export function run(args, { input, cwd = ".", ...unknown } = {}) {
  if (Object.keys(unknown).length > 0) throw new Error(`Use spawn for the options ${Object.keys(unknown)}`);
  port ??= startCommandThread();
  const [scratch, home] = [mkdtempSync(join(tmpdir(), "dmidecode-json-")), process.cwd()];
  const [stdin, stdout, stderr] = ["in", "out", "err"].map((name) => join(scratch, name));
  writeFileSync(stdin, input ?? "");
  const descriptors = [openSync(input === undefined ? devNull : stdin), openSync(stdout, "w"), openSync(stderr, "w")];
  try {
    process.chdir(cwd);
    Atomics.store(finished, 0, 0);
    port.postMessage({ args, descriptors });
    // The thread's notice of the last run may come only now, so the flag itself is what counts.
    while (Atomics.load(finished, 0) === 0)
      if (Atomics.wait(finished, 0, 0, 120_000) === "timed-out") throw new Error(`No end to: ${args.join(" ")}`);
    const status = receiveMessageOnPort(port).message;
    return { status, stdout: readFileSync(stdout, "utf8"), stderr: readFileSync(stderr, "utf8") };
  } finally {
    process.chdir(home);
    for (const descriptor of descriptors) closeSync(descriptor);
    rmSync(scratch, { recursive: true });
  }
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
