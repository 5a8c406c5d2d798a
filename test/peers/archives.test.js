import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { decodeFiles } from "../../dist/index.js";
import { both, machinesIn, reportsOf, tables } from "../support/hosts.js";
import { bin, folder } from "../support/run.js";
import { must } from "./support.js";

/** The machines in the file `out`, which the shell line makes of the folder `f`. */
function packedBy(line) {
  const cwd = folder({ "f/a.txt": reportsOf()[0], [`f/${"long".repeat(40)}.bin`]: tables[1], "f/notes": "Hello" });
  must("bash", ["-c", line], { cwd });
  const { status, machines, stderr } = machinesIn(undefined, ["out"], cwd);
  return { status, machines: machines.sort(), stderr };
}

test.each([
  "tar cf out f",
  "tar czf out --format=pax f",
  "tar cf out -V monday f",
  "mv f/long* f/b && tar cf out --format=v7 f",
  "mv f/long* b && ln b f/b && mv b f/.b && tar cf out f/.b f",
  "mv f/a.txt f/.a && ln -s .a f/a && tar cJf out f",
  "mv f/a.txt f/.a && ln -s .a f/a && zip -qry out.zip f && mv out.zip out",
  "mv f .f && tar czf out .f",
  // The file has more holes than a header has room for, and the table after it ends in a hole.
  ...["gnu", "pax --sparse-version=0.0", "pax --sparse-version=0.1", "pax"].map(
    (format) =>
      `for i in {1..30}; do echo x | dd of=f/notes bs=64k seek=$i; done; truncate -s 1M f/long*; tar cSf out --format=${format} f/notes f/l* f/a.txt; [ $(stat -c %s out) -lt 999999 ]`,
  ),
  "tar cJf out f",
  "tar cjf out f",
  ...["z", "j", "J"].map((packing) => `bsdtar -c${packing}f - f | cat >out`),
  "tar c f | split -b 5000 --filter='xz; head -c 8 /dev/zero' >out",
  "tar c f | split -b 5000 --filter=bzip2 >out",
  "tar c f | xz -9 -T2 --block-size=4096 --check=crc32 >out",
  "tar cJf inner.txz f && tar cJf out inner.txz",
  "zip -qr out.zip f && mv out.zip out",
  "zip -qr -fz out.zip f && mv out.zip out",
  "zip -qr - f | cat >out",
  "zip -qr0 - f | cat >out",
])("%s", (line) => {
  expect(packedBy(line)).toEqual({
    status: 0,
    machines: both(undefined, undefined),
    stderr: expect.stringMatching(/^[^\n]*skipped 1 member.*notes\n$/),
  });
});

test.each([
  ["tar cJ f | head -c -40 >out", "is an xz file that is cut short"],
  ["tar cj f | head -c -40 >out", "is a bzip2 file that is cut short"],
  ["tar cJf out f && printf xxxx | dd of=out bs=1 seek=900 conv=notrunc", "is a damaged xz file"],
  ["tar cjf out f && printf xxxx | dd of=out bs=1 seek=900 conv=notrunc", "is a damaged bzip2 file"],
  ["tar c f | xz --check=sha256 >out", "with a SHA-256 check"],
  ["tar c f | xz --x86 --lzma2 >out", "BCJ"],
  ["tar c f | xz --lzma2=dict=128MiB >out", "a dictionary of more than 64 MiB"],
  ["zip -qr -P secret - f >out", "is encrypted"],
  ["truncate -s 9G huge; tar c huge | head -c 9999 | xz >out", "8 GiB"],
  [
    "head -c 40M /dev/zero | bzip2 >z; truncate -s 7G huge; { tar c huge | head -c 512 | bzip2; for i in {1..200}; do cat z; done; } >out",
    "10,000 times",
  ],
])("%s", (line, message) => {
  expect(packedBy(line)).toMatchObject({ status: 3, stderr: expect.stringContaining(message) });
});

test("an archive may come through a pipe, and one without an end is refused", () => {
  const piped = (line) =>
    spawnSync("sh", ["-c", `${line} | "${process.execPath}" "${bin}" -s system-serial-number`], { encoding: "utf8" });
  expect(piped("tar cJ fixtures/server.bin")).toMatchObject({ status: 0, stdout: "EXA2410007\n" });
  expect(piped("gzip </dev/urandom")).toMatchObject({ status: 3, stderr: expect.stringContaining("16 MiB") });
});

test.each(["J", "j"])("the library reads tar -%s, also after a reading that was given up", async (flag) => {
  const path = `${folder()}/out`;
  must("tar", [`c${flag}f`, path, "fixtures/server.bin", "fixtures/laptop.bin"]);
  const members = [];
  for await (const _ of decodeFiles(path)) break;
  for await (const { source } of decodeFiles(path)) members.push(source.member);
  expect(members).toEqual(["fixtures/server.bin", "fixtures/laptop.bin"]);
});
