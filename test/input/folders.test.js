// A folder, its tar and its zip must give the same machines and the same failures.
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { decode } from "../../dist/index.js";
import { tar, zip } from "../support/archives.js";
import { entryPoint, table } from "../support/builder.js";
import { reportsOf, tables } from "../support/hosts.js";
import { folder, jsonLines, run } from "../support/run.js";
import { MiB, server } from "../support/server.js";
import { onDisk, under, withCopies } from "../support/trees.js";

const [first, second] = reportsOf();
const [A, B] = ["EXA2410007", "SN-B"];
const savedJson = JSON.stringify(decode(tables[0]));
const kernelIds = { uevent: "MODALIAS=x\n", sys_vendor: "Acme\n", product_serial: "SN-C\n", "power/control": "auto\n" };
const sysfsTables = { DMI: table(server()), smbios_entry_point: entryPoint(server(), { address: 0x7b000000 }) };

const ways = {
  "a folder": (files, top) => run(["facts", top], { cwd: onDisk(files) }),
  "a tar": (files) => run(["facts", "in"], { cwd: folder({ in: tar(files) }) }),
  "a piped tar.gz": (files) => run(["facts", "-"], { input: gzipSync(tar(files), { level: 1 }) }),
  "a zip": (files) => run(["facts", "in"], { cwd: folder({ in: zip(withCopies(files)) }) }),
};

describe.each([
  {
    title: "links",
    files: {
      a: { link: "z/c" },
      b: first,
      "z/c": second,
      "z/d": { hardLink: "f/b" },
      "z/e": { link: "../a" },
      up: { link: "." },
    },
    machines: [`a ${B}`, `b ${A}`, `c ${B}`, `d ${A}`, `e ${B}`],
  },
  { title: "a broken link", files: { a: first, b: { link: "gone" } }, machines: [`a ${A}`], failures: ["b"] },
  { title: "damaged JSON", files: { a: first, b: savedJson.slice(0, 999) }, machines: [`a ${A}`], failures: ["b"] },
  {
    title: "zstd",
    files: { a: first, "b.zst": Buffer.from("\x28\xb5\x2f\xfd", "latin1") },
    machines: [`a ${A}`],
    failures: ["b.zst"],
  },
  { title: "hidden files", files: { ".git/a": first, b: second, "c/.d": first }, machines: [`b ${B}`] },
  { title: "a top that starts with a dot", top: ".f", files: { a: first, ".old/b": second }, machines: [`a ${A}`] },
  {
    title: "a folder that is only named like a bundle",
    top: "sosreport-march",
    files: { "a.txt": first, "b/dmidecode": second },
    machines: [`a ${A}`, `b/dmidecode ${B}`],
  },
  {
    title: "an sos report whose sign comes last",
    top: "sosreport-db1-2026-03-01-abcdefg",
    files: {
      dmidecode: { link: "sos_commands/hardware/dmidecode" },
      "etc/hostname": "db1\n",
      "etc/old.txt": second,
      "proc/1/exe": { link: "/sbin/init" },
      ...under("sys/firmware/dmi/tables/", sysfsTables),
      "sos_commands/hardware/dmidecode": first,
    },
    machines: [`db1 ${A}`],
  },
  {
    title: "Insights archives",
    files: {
      "new/meta_data/a.json": "{}",
      "new/data/insights_commands/dmidecode": first,
      "new/data/insights_commands/hostname_-f": "db1.example.org\n",
      "old/insights_commands/hostname": "db2\n",
      "old/insights_commands/dmidecode": second,
    },
    machines: [`db1.example.org ${A}`, `db2 ${B}`],
  },
  {
    title: "copies of sysfs",
    files: { ...under("a/", sysfsTables), ...under("b/", kernelIds), "b/more.txt": second },
    machines: [`a ${A}`, "b SN-C", `more ${B}`],
    failures: ["b"],
    status: 0,
  },
  {
    title: "a copy of sysfs with both of its folders",
    files: { ...under("sys/class/dmi/id/", kernelIds), ...under("sys/firmware/dmi/tables/", sysfsTables) },
    machines: [`f ${A}`],
  },
  {
    title: "a file named dmidecode beyond the limit for one report",
    files: { dmidecode: first.replace("Site: Lab 3", "x".repeat(6 * MiB)).repeat(3) + second },
    machines: [A, A, A, B].map((serial) => `f/dmidecode ${serial}`),
  },
])("$title", ({ top = "f", files, machines, failures = [], status = failures.length > 0 ? 3 : 0 }) => {
  test.each(Object.entries(ways))("from %s", (_, read) => {
    const result = read(under(`${top}/`, files), top);
    expect({
      status: result.status,
      machines: jsonLines(result.stdout)
        .map(({ name, system }) => `${name} ${system.serial_number}`)
        .sort(),
      failures: result.stderr
        .split("\n")
        .filter(Boolean)
        .map((line) => /\bf\/([\w.]+)/.exec(line)?.[1] ?? line),
    }).toEqual({ status, machines, failures });
  });
});

test("a README fails a folder and not its archive, and both name it", () => {
  const files = under("f/", { a: first, README: "Hello" });
  const results = Object.values(ways).map((read) => read(files, "f"));
  expect(results.map(({ status, stderr }) => [status, stderr.includes("f/README")])).toEqual([
    [3, true],
    [0, true],
    [0, true],
    [0, true],
  ]);
});

test("validate reads what the other commands read", () => {
  const cwd = folder({ good: gzipSync(tar({ a: savedJson })), bad: zip({ a: savedJson, b: "\n{}" }) });
  expect(run(["validate", "good"], { cwd })).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(run(["validate", "bad"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("bad (b):2: "),
  });
});

test.each([
  [["fixtures/server.bin"], undefined, "server"],
  [["-"], first, null],
  [["--redact", "fixtures/server.bin"], undefined, "REDACTED"],
  [["--sysroot", "fixtures/sysroots/ovmf-smbios3"], undefined, null],
  [["-"], JSON.stringify(decode(tables[0], { path: "old/db7.bin" })), "db7"],
])("the name of the machine in %j", (args, input, name) => {
  expect(JSON.parse(run(["facts", ...args], { input }).stdout).name).toBe(name);
});
