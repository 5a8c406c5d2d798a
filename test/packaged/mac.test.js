import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

// No Mac runs these files here, so their Mach-O headers are read as the kernel would read them.

const [segment, symbolTable, signature, buildVersion] = [0x19, 0x02, 0x1d, 0x32];

function machO(name) {
  const file = readFileSync(`release/dmidecode-json-darwin-${name}`);
  const commands = [];
  for (let offset = 32; commands.length < file.readUInt32LE(16); offset += commands.at(-1).length)
    commands.push(file.subarray(offset, offset + file.readUInt32LE(offset + 4)));
  return { file, commands, all: (type) => commands.filter((command) => command.readUInt32LE() === type) };
}

test("the signature for Arm Macs covers the whole file, and each page has its hash", () => {
  const { file, all } = machO("arm64");
  const start = all(signature)[0].readUInt32LE(8);
  const directory = file.subarray(start + file.readUInt32BE(start + 16));
  expect([directory.readUInt32BE(), directory.readUInt32BE(32)]).toEqual([0xfade0c02, start]);
  const pageSize = 2 ** directory[39];
  const actual = [];
  for (let offset = 0; offset < start; offset += pageSize)
    actual.push(
      createHash("sha256")
        .update(file.subarray(offset, Math.min(offset + pageSize, start)))
        .digest(),
    );
  const stored = directory.subarray(directory.readUInt32BE(16)).subarray(0, 32 * directory.readUInt32BE(28));
  expect(stored.equals(Buffer.concat(actual))).toBe(true);
});

test("the file for Intel Macs, which need no signature, has none, and its parts end where it ends", () => {
  const { file, commands, all } = machO("x64");
  expect(all(signature)).toEqual([]);
  expect(Buffer.concat(commands).length).toBe(file.readUInt32LE(20));
  const lastSegment = all(segment).at(-1);
  expect(Number(lastSegment.readBigUInt64LE(40) + lastSegment.readBigUInt64LE(48))).toBe(file.length);
  const [symbols] = all(symbolTable);
  expect(symbols.readUInt32LE(16) + symbols.readUInt32LE(20)).toBe(file.length);
});

test.each(["x64", "arm64"])("darwin-%s needs macOS 13, as the docs say", (name) => {
  expect(machO(name).all(buildVersion)[0].readUInt32LE(12)).toBe(13 << 16);
});
