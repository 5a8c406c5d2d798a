// xz and bzip2 need their own programs, and are in test/peers/archives.test.js.
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tar, tarHeader, zip } from "../support/archives.js";
import { entryPoint, table } from "../support/builder.js";
import { both, machinesIn, reportsOf, tables } from "../support/hosts.js";
import { folder, jsonLines, run } from "../support/run.js";
import { MiB, server } from "../support/server.js";

const [first, second] = reportsOf();
const files = {
  "./f/README": "Reports of rack 12\n",
  "f/a.txt": first,
  "f/._a.txt": first,
  "f/notes": "to do",
  "f/b.bin.gz": gzipSync(tables[1]),
};
const packings = {
  tar,
  "tar.gz": (given) => gzipSync(tar(given)),
  zip,
  "a stored zip": (given) => zip(given, { method: 0 }),
  "a streamed zip": (given) => zip(given, { streamed: true }),
  "a stored, streamed zip": (given) => zip(given, { method: 0, streamed: true }),
};
const sourcesOf = (input) => jsonLines(run(["-t", "1", "-"], { input }).stdout).map(({ source }) => source);

describe.each(Object.entries(packings))("%s", (_, pack) => {
  test("gives its reports by their paths, and counts its other members", () => {
    expect(machinesIn(pack(files))).toEqual({
      status: 0,
      machines: both(undefined, undefined),
      stderr: "dmidecode-json: standard input: skipped 2 members without a table or a report: f/README, f/notes\n",
    });
    expect(sourcesOf(pack(files))).toMatchObject([
      { path: "-", member: "f/a.txt" },
      { path: "-", member: "f/b.bin.gz" },
    ]);
  });

  test("may be inside another", () => {
    expect(
      sourcesOf(pack({ in: zip({ "x.tgz": gzipSync(tar(files)) }, { method: 0, streamed: true }) }))[0].member,
    ).toBe("in/x.tgz/f/a.txt");
  });

  test("without a report is refused", () => {
    expect(machinesIn(pack({ README: "Hello" }))).toEqual({
      status: 3,
      machines: [],
      stderr: expect.stringContaining("archive without"),
    });
  });

  test("that is cut or damaged anywhere gives only true machines, and says so if it lacks one", () => {
    const whole = pack({ a: tables[0], b: tables[1] });
    const property = fc.property(fc.integer({ min: 4, max: whole.length - 1 }), fc.boolean(), (at, isCut) => {
      const input = isCut ? whole.subarray(0, at) : Buffer.from(whole).fill(whole[at] ^ 0x55, at, at + 1);
      const { status, machines, stderr } = machinesIn(input);
      const truth = both(undefined, undefined);
      expect([0, 3]).toContain(status);
      // A plain tar archive has no checksum of its members.
      if (!isCut && pack === tar) return;
      // What is left of a machine that the cut went through may lack a value, but has no wrong one.
      for (const [index, machine] of machines.entries())
        expect(machine.map((value, column) => value ?? truth[index][column])).toBeOneOf(truth);
      if (machines.length < 2 || machines.flat().includes(null))
        expect([status, stderr]).toEqual([3, expect.stringMatching(/\w/)]);
    });
    fc.assert(property, { seed: 12, numRuns: 25 });
  });

  test("that is cut short gives the members before the cut", () => {
    const whole = pack({ a: first, b: second.repeat(2) });
    const { status, machines, stderr } = machinesIn(whole.subarray(0, whole.length - (pack === tar ? 3000 : 60)));
    expect([status, machines[0], stderr]).toEqual([
      3,
      [undefined, "EXA2410007", 4],
      expect.stringContaining("cut short"),
    ]);
  });
});

test("the two files of sysfs in an archive are one table", () => {
  const input = tar({
    "t/DMI": table(server()),
    "t/smbios_entry_point": entryPoint(server(), { address: 0x7b000000 }),
  });
  expect(JSON.parse(run(["-"], { input }).stdout)).toMatchObject({
    source: { member: "t/DMI" },
    smbios: { version: "3.5.0" },
  });
});

test.each([
  [
    "a report without records",
    tar({ a: "# dmidecode 3.4\n/dev/mem: Permission denied\n", b: first }),
    /\(a\): .*Permission denied/,
  ],
  [
    "a damaged member",
    tar({ a: Buffer.from("\x1f\x8bnonsense", "latin1"), b: first }),
    /\(a\): is a damaged gzip file/,
  ],
  ["an encrypted member", tar({ a: zip({ x: first }, { flags: 1 }), b: first }), /\(a\/x\): is encrypted/],
])("%s is named, and the others are read", (_, input, message) => {
  expect(machinesIn(input)).toEqual({
    status: 3,
    machines: [[undefined, "EXA2410007", 4]],
    stderr: expect.stringMatching(message),
  });
});

describe("limits", () => {
  const zeros = gzipSync(Buffer.alloc(16 * MiB));
  test.each([
    [
      "too many layers",
      () =>
        Array(9)
          .fill(gzipSync)
          .reduce((bytes, pack) => pack(bytes), first),
      "8 layers",
    ],
    [
      "a bomb",
      () => gzipSync(Buffer.concat([gzipSync(tarHeader("a", 2 ** 32)), ...Array(256).fill(zeros)])),
      "10,000 times",
    ],
  ])("%s is refused", (_, make, limit) => {
    expect(machinesIn(make())).toEqual({ status: 3, machines: [], stderr: expect.stringContaining(limit) });
  });

  test("a member beyond the limit for a report is passed over", () => {
    const input = Buffer.concat([gzipSync(tarHeader("log", 32 * MiB)), zeros, zeros, gzipSync(tar({ a: first }))]);
    expect(machinesIn(input)).toMatchObject({ status: 0, stderr: expect.stringContaining("skipped 1 member") });
  });
});

describe("support bundles", () => {
  const command = (line, output) => `#==[ Command ]======================================#\n# ${line}\n${output}\n`;
  const sos = {
    dmidecode: { link: "sos_commands/hardware/dmidecode" },
    hostname: { link: "sos_commands/host/hostname" },
    "etc/hostname": "localhost\n",
    "sos_commands/hardware/dmidecode": first,
    "sos_commands/host/hostname": "db1.example.org\n",
    "sys/firmware/dmi/tables/DMI": table(server()),
    "var/log/broken.gz": "\x1f\x8b",
  };
  const supportconfig = {
    "basic-environment.txt": command("/bin/uname -a", "Linux db1.example.org 5.14.21 #1 SMP x86_64 GNU/Linux\n"),
    "hardware.txt":
      command("/usr/bin/lscpu", "Model: 85") +
      command("/usr/sbin/dmidecode", first) +
      command("/usr/sbin/hwinfo", "BIOS Information\n  Vendor: no"),
    "boot.txt": "Reports of rack 12\n",
  };
  const under = (top, given) =>
    Object.fromEntries(Object.entries(given).map(([name, content]) => [top + name, content]));
  const one = { status: 0, machines: [["db1.example.org", "EXA2410007", 4]], stderr: "" };

  describe.each([
    ["sosreport-db1-2026-03-01-abcdefg/", sos],
    ["renamed/", { ...sos, dmidecode: first }],
    ["", sos],
    ["scc_db1_260301_1000/", supportconfig],
    ["renamed/", supportconfig],
  ])("in the folder %j: %#", (top, bundle) => {
    test.each([tar, zip])("is one machine when packed %#", (pack) => {
      expect(machinesIn(pack(under(top, bundle)))).toEqual(one);
    });

    test("and when unpacked", () => {
      const plain = Object.entries(under(`all/${top}`, bundle)).filter(
        ([, content]) => typeof content.link !== "string",
      );
      expect(machinesIn(undefined, ["all"], folder(Object.fromEntries(plain)))).toEqual(one);
    });
  });

  test("several in one archive are a machine each, packed again or not", () => {
    const other = { ...sos, "sos_commands/hardware/dmidecode": second, "sos_commands/host/hostname": "db2\n" };
    const input = tar({
      ...under("sosreport-all/sosreport-a/", sos),
      "sosreport-all/sosreport-b.tar.gz": gzipSync(tar(under("b/", other))),
    });
    expect(machinesIn(input)).toEqual({ status: 0, machines: both("db1.example.org", "db2"), stderr: "" });
  });

  test.each([
    [{ "b/sos_commands/host/hostname": "db1\n" }, "is an sos report without sos_commands/hardware/dmidecode"],
    [{ "b/sos_commands/hardware/dmidecode": "# No SMBIOS nor DMI entry point found, sorry.\n" }, "No SMBIOS"],
  ])("one without a report says so: %#", (bundle, message) => {
    expect(machinesIn(tar(bundle))).toEqual({ status: 3, machines: [], stderr: expect.stringContaining(message) });
  });
});
