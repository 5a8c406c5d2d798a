import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeFiles } from "../../dist/index.js";
import { tar, zip } from "../support/archives.js";
import { entryPoint, table } from "../support/builder.js";
import { reportsOf } from "../support/hosts.js";
import { folder, jsonLines, run } from "../support/run.js";
import { MiB, server } from "../support/server.js";
import { onDisk, under, withCopies } from "../support/trees.js";

const [first, second] = reportsOf();
const sysfs = { DMI: table(server()), smbios_entry_point: entryPoint(server(), { version: [3, 7, 0] }) };
const sosReport = (host) => ({
  dmidecode: { link: "sos_commands/hardware/dmidecode" },
  "etc/empty": "",
  "etc/hostname": `${host}\n`,
  "root/old-report.txt": second,
  "sos_commands/hardware/dmidecode": first,
  ...under("sys/firmware/dmi/tables/", sysfs),
});

const parts = [
  under("a/", sysfs),
  under("b/", sysfs),
  under("c/sys/class/dmi/id/", { sys_vendor: "Acme\n", product_name: "Box\n", uevent: "" }),
  under("sosreport-db1-2026-03-01-abcdefg/", sosReport("db1")),
  under("renamed/", sosReport("db2")),
  under("insights/insights_commands/", { dmidecode: second, hostname: "db3\n" }),
  under("scc/", { "basic-environment.txt": "# /bin/uname -a\nLinux db4 5.14\n", "hardware.txt": first }),
  under("sosreport-lacking/", { "sos_commands/host/hostname": "db5\n" }),
  { "d/dmidecode": first, "e.txt": second, "f.txt": { link: "e.txt" }, ".hidden": first },
  { "empty.txt": "", "denied.txt": "sudo: a password is required\n", "broken.txt": { link: "gone" } },
];

/** Each machine and each failure, in a form that does not depend on the way in. */
async function outcomeOf(path) {
  const outcome = [];
  const placeOf = (source) => /\bfleet\/([^/]+)/.exec(`${source.path}/${source.member}`)[1];
  const onError = (error) => outcome.push(`${placeOf(error)} fails`);
  for await (const { source, smbios, structures } of decodeFiles(path, { onError, onWarning() {} }))
    outcome.push([placeOf(source), source.host, smbios.version, structures[1]?.attributes.serial_number].join(" "));
  return outcome.sort();
}

test("any order of an archive's members gives the folder's machines and failures", async () => {
  const archive = join(folder(), "archive");
  const orders = fc.subarray(parts, { minLength: 1 }).chain((chosen) => {
    const entries = Object.entries(under("fleet/", Object.assign({}, ...chosen)));
    return fc.shuffledSubarray(entries, { minLength: entries.length }).map(Object.fromEntries);
  });
  const property = fc.asyncProperty(orders, async (files) => {
    const expected = await outcomeOf(join(onDisk(files), "fleet"));
    expect(expected).not.toEqual([]);
    for (const packed of [tar(files), zip(withCopies(files))]) {
      writeFileSync(archive, packed);
      expect(await outcomeOf(archive)).toEqual(expected);
    }
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 60 });
});

const padding = Object.fromEntries([1, 2, 3].map((index) => [`padding${index}`, "x".repeat(8 * MiB)]));
const factsFrom = (input) => {
  const { status, stdout, stderr } = run(["facts", "-"], { input });
  return { status, stderr, machines: jsonLines(stdout) };
};

test("the files of one machine may lie far apart, in a pipe that is too long to be read twice", () => {
  const { machines } = factsFrom(
    tar({
      "a/DMI": sysfs.DMI,
      ...padding,
      ...under("more-", padding),
      "a/smbios_entry_point": sysfs.smbios_entry_point,
    }),
  );
  expect(machines).toMatchObject([{ smbios_version: "3.7.0", source: { kind: "dump" } }]);
});

test("a file that tar -u added again counts once, with its last content", () => {
  const result = factsFrom(Buffer.concat([tar({ db1: first }), tar({ "./db1": second })]));
  expect(result).toMatchObject({ status: 0, stderr: "", machines: [{ system: { serial_number: "SN-B" } }] });
});

test.each([
  ["added again", { db1: first }, /db1.* is in the archive more than once/],
  ["shown to be in a bundle", { "sos_commands/hardware/dmidecode": first }, /db1.* was read by itself/],
])("a file that is %s only after it has been given is named", (_, later, warning) => {
  expect(factsFrom(Buffer.concat([tar({ db1: first, ...padding }), tar(later)])).stderr).toMatch(warning);
});

test("a bundle that is named as one keeps its files, however far its sign lies behind them", () => {
  const files = { "old.txt": second, ...padding, "sos_commands/hardware/dmidecode": first };
  const result = factsFrom(tar(under("sosreport-db1-2026-03-01-abcdefg/", files)));
  expect(result).toMatchObject({ stderr: "", machines: [{ system: { serial_number: "EXA2410007" } }] });
});

test("links lead to members that have long left the memory", () => {
  const bundle = under("sosreport-db1/", {
    "kept/report": first,
    "sos_commands/hardware/dmidecode": { link: "../../kept/report" },
  });
  const { machines } = factsFrom(tar({ ...bundle, a: second, ...padding, b: { link: "a" } }));
  expect(machines.map(({ system }) => system.serial_number)).toEqual(["SN-B", "SN-B", "EXA2410007"]);
});
