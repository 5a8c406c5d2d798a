import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { decode, validate } from "../../dist/index.js";
import { tar, zip } from "../support/archives.js";
import { dump, edit } from "../support/builder.js";
import { folder, run, textOf } from "../support/run.js";
import { server } from "../support/server.js";

const [same, updated] = [dump(server()), dump(edit(server(), 0, { 5: "3.0" }))];
const before = { "web1.bin": same, "web2.bin": same, "rack/db1.bin": same };
const after = { "web1.bin": same, "web3.bin": same, "rack/db1.txt": textOf(updated) };
const under = (top, files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`${top}/${name}`, bytes]));
const namesIn = (cwd, ...operands) => {
  const { status, stdout, stderr } = run(["diff", "--format", "json", ...operands], { cwd });
  const { added, removed, changed, unchanged, not_compared } = JSON.parse(stdout);
  expect(validate(JSON.parse(stdout), "fleet-diff")).toBeUndefined();
  return {
    status,
    names: [...[added, removed, changed, unchanged].map((list) => list.map(({ name }) => name)), not_compared],
    stderr,
  };
};

test.each([
  ["folders", { ...under("old", before), ...under("new", after) }],
  ["archives", { old: gzipSync(tar(under("monday", before))), new: zip(under("friday", after)) }],
  ["a folder and an archive", { ...under("old", before), new: tar(after) }],
  [
    "saved JSON and a folder",
    {
      old: Object.entries(under("then", before))
        .map(([path, bytes]) => `${JSON.stringify(decode(bytes, { path }))}\n`)
        .join(""),
      ...under("new", after),
    },
  ],
])("%s are paired by file name", (_, files) => {
  expect(namesIn(folder(files), "old", "new")).toEqual({
    status: 1,
    names: [["web3"], ["web2"], ["rack/db1"], ["web1"], []],
    stderr: "",
  });
});

const ofHosts = (hosts) =>
  Object.entries(hosts)
    .map(([host, bytes]) => `${host} | ${bytes ? `CHANGED | rc=0 >>\n${textOf(bytes)}` : "UNREACHABLE!: down\n"}`)
    .join("");

test("hosts are paired by their names, and one that was down is not gone", () => {
  const cwd = folder({
    old: ofHosts({ a: same, b: same, c: same }),
    new: ofHosts({ c: updated, b: undefined, a: same }),
  });
  expect(namesIn(cwd, "old", "new")).toEqual({
    status: 3,
    names: [[], [], ["c"], ["a"], ["b"]],
    stderr: expect.stringContaining("b failed"),
  });
});

test("the text names each machine", () => {
  const cwd = folder({
    ...under("old", before),
    ...under("new", { ...before, "web1.bin": updated, "web4.bin": same }),
  });
  expect(run(["diff", "old", "new"], { cwd }).stdout).toBe(
    '+ web4 (added)\n~ web1\n    ~ firmware (0x0000)\n        version: "2.16" -> "3.0"\nMachines: 1 added, 0 gone, 1 changed, 2 unchanged.\n',
  );
  expect(run(["diff", "old", "old"], { cwd }).status).toBe(0);
});

test("machines without names of their own are not paired by guess", () => {
  const cwd = folder({ a: textOf(same).repeat(2), b: textOf(updated).repeat(2) });
  expect(run(["diff", "a", "b"], { cwd })).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("cannot be paired"),
  });
});

test("a machine outside the others' folder does not rename them", () => {
  const rack = under("day/rack", { a: same, b: same });
  const cwd = folder({ old: tar(rack), new: tar({ ...rack, "day/c": same }) });
  expect(namesIn(cwd, "old", "new").names).toEqual([["c"], [], [], ["rack/a", "rack/b"], []]);
});

test("a machine whose member of the archive is empty is not gone", () => {
  const cwd = folder({
    old: tar(under("a", before)),
    new: tar(under("b", { ...before, "web2.bin": "", README: "Hi" })),
  });
  expect(namesIn(cwd, "old", "new")).toEqual({
    status: 3,
    names: [[], [], [], ["rack/db1", "web1"], ["web2"]],
    stderr: expect.stringContaining("(b/web2.bin): is empty"),
  });
});

test.each([
  [[], undefined],
  [["--pretty"], 2],
])("the JSON that is written in pieces is laid out as a whole value is: %j", (flags, indent) => {
  const cwd = folder({ ...under("old", before), ...under("new", { ...after, "web1.bin": updated }) });
  const { stdout } = run(["diff", "--format=json", ...flags, "old", "new"], { cwd });
  expect(stdout).toBe(`${JSON.stringify(JSON.parse(stdout), undefined, indent)}\n`);
});
