// Each option, given to the command and to the library, must have the same effect.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import {
  check,
  decode,
  decodeFiles,
  diff,
  dumpBin,
  facts,
  locate,
  machineFacts,
  machinesIn,
  readMachine,
} from "../../dist/index.js";
import { tar } from "../support/archives.js";
import { dump, table } from "../support/builder.js";
import { reportsOf, tables } from "../support/hosts.js";
import { folder, jsonLines, run } from "../support/run.js";
import { brokenServer, server } from "../support/server.js";

const printed = (args) => jsonLines(run(args).stdout);
const saved = (content) => join(folder({ "db1.bin": content }), "db1.bin");

async function collected(paths, options) {
  const documents = [];
  const messages = [];
  const listeners = {
    onError: ({ message }) => messages.push(message),
    onWarning: (message) => messages.push(message),
  };
  for await (const document of decodeFiles(paths, { ...listeners, ...options })) documents.push(document);
  return { documents, messages };
}

const firstMachineIn = async (path, options) => (await machinesIn(path, options).next()).value;

test("a machine keeps its bytes for every function, and can be redacted later", async () => {
  const bytes = dump(brokenServer());
  const path = saved(bytes);
  const machine = await firstMachineIn(path);
  expect([Buffer.from(dumpBin(machine)), locate(machine).structures, diff(machine, bytes).changes]).toEqual([
    bytes,
    locate(bytes).structures,
    [],
  ]);
  expect([facts(machine, { redact: true })]).toEqual(printed(["facts", "--redact", path]));
  expect(JSON.stringify(machine)).toBe("{}");
});

describe.each([
  [[], {}, dump(brokenServer())],
  [["--redact"], { redact: true }, dump(brokenServer())],
  [["--redact"], { redact: true }, reportsOf()[0]],
  [["--smbios-version", "2.4"], { smbiosVersion: "2.4" }, table(server())],
  [["--input-format", "table"], { inputFormat: "table" }, table(server().slice(-1))],
  // dmidecode reads SMBIOS 2.33 as 2.3.
  [["--no-quirks"], { quirks: false }, dump(server(), { version: [2, 33], form: 32 })],
])("%j %#", (flags, options, content) => {
  test.each([
    ["decode", decode, []],
    ["facts", facts, ["facts"]],
    ["check", check, ["check", "--format=json"]],
  ])("in %s", (_, call, command) => {
    const path = saved(content);
    expect([call(content, { ...options, path })]).toEqual(printed([...command, ...flags, path]));
  });

  test.each([
    ["decode", decode, []],
    ["facts", facts, ["facts"]],
    ["check", check, ["check", "--format=json"]],
  ])("in %s of what machinesIn gives", async (_, call, command) => {
    const path = saved(content);
    const machine = await firstMachineIn(path, options);
    for (const again of [undefined, options])
      expect([call(machine, again)]).toEqual(printed([...command, ...flags, path]));
  });

  test("in decodeFiles", async () => {
    const path = saved(content);
    const { documents } = await collected(path, { ...options, raw: true });
    expect([documents, documents.length]).toEqual([printed([...flags, "--dump", path]), 1]);
  });
});

describe.each([
  [[], {}],
  [["--redact"], { redact: true }],
])("this machine with %j", (flags, options) => {
  const sysroot = "fixtures/sysroots/ovmf-smbios3";
  const uuid = readFileSync(`${sysroot}/sys/class/dmi/id/product_uuid`, "utf8").trim();
  test.each([
    ["readMachine", readMachine, []],
    ["machineFacts", machineFacts, ["facts"]],
  ])("in %s", (_, call, command) => {
    const result = call({ ...options, sysroot });
    expect([result]).toEqual(printed([...command, ...flags, "--sysroot", sysroot]));
    expect(JSON.stringify(result).includes(uuid)).toBe(!options.redact);
  });
});

test.each([
  [["--profile", "sbbr"], { profiles: ["sbbr"] }],
  [["--fail-on", "never"], { failOn: "never" }],
  [["--ignore", "reference-dangling:processor"], { ignore: ["reference-dangling:processor"] }],
])("check with %j", (flags, options) => {
  const content = dump(brokenServer());
  const path = saved(content);
  const report = check(content, { ...options, path });
  expect([report]).toEqual(printed(["check", "--format=json", ...flags, path]));
  expect(report).not.toEqual(check(content, { path }));
});

test("check with redact does not quote the baseline", () => {
  const baseline = check(dump(brokenServer()));
  baseline.findings[0].found = "EXA2410007";
  const report = check(tables[0], { baseline, redact: true });
  const flags = ["--format=json", "--redact", "--baseline", saved(JSON.stringify(baseline))];
  expect(JSON.stringify(check(tables[0], { baseline }).fixed)).toContain("EXA2410007");
  expect(JSON.stringify(report)).not.toContain("EXA2410007");
  expect([report]).toEqual(printed(["check", ...flags, saved(tables[0])]));
});

test("diff with ignore", () => {
  const [{ changes }] = printed(["diff", "--format=json", "--ignore=memory_device", ...tables.map(saved)]);
  expect(diff(...tables, { ignore: ["memory_device"] }).changes).toEqual(changes);
  expect(changes.map(({ key }) => key)).toEqual(["serial_number"]);
});

test("a key of the caller's own changes nothing", () => {
  expect(decode(tables[0], { origin: "x", isUnpacked: true })).toEqual(decode(tables[0]));
});

describe("decodeFiles", () => {
  const fleet = () =>
    folder({
      "a.txt": reportsOf().join(""),
      "b/junk": "Hello",
      "c.tgz": gzipSync(tar({ README: "Hello", "x.bin": tables[1], "y.txt": "# dmidecode 3.4\n" })),
    });

  test("gives the command's documents and messages", async () => {
    const paths = [fleet(), "missing"];
    const { stdout, stderr } = run(paths);
    const { documents, messages } = await collected(paths);
    expect([documents.length, messages.length]).toEqual([3, 4]);
    expect(documents).toEqual(jsonLines(stdout));
    expect(messages.map((message) => `dmidecode-json: ${message}\n`).join("")).toBe(stderr);
  });

  test("throws the first failure, with its file, if no one listens", async () => {
    const path = join(fleet(), "c.tgz");
    await expect(collected(path, { onError: undefined })).rejects.toMatchObject({
      name: "InputError",
      path,
      member: "y.txt",
    });
  });

  test("names a caller's mistake", async () => {
    await expect(collected(tables[0])).rejects.toThrow("A path must be a string, not a Buffer");
  });
});
