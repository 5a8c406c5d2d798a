import { expect, test } from "vitest";
import { tar, tarHeader } from "../support/archives.js";
import { tables } from "../support/hosts.js";
import { jsonLines, run } from "../support/run.js";

const [table] = tables;
const padded = (bytes) => Buffer.concat([Buffer.from(bytes), Buffer.alloc(-bytes.length & 511)]);
const extension = (type, text) => [tarHeader("extension", text.length, type), padded(text)];
const membersOf = (...blocks) =>
  jsonLines(run(["-"], { input: Buffer.concat([...blocks.flat(), tar({})]) }).stdout).map(
    ({ source }) => source.member,
  );

// The widths are those of POSIX's ustar: 100 bytes for a name and for a link, and 155 for a prefix.
const [name, prefix] = ["n".repeat(100), "p".repeat(155)];
const file = (header) => [header, padded(table)];

test("a name and a prefix may fill their fields", () => {
  expect(membersOf(file(tarHeader(name, table.length, "0", "", prefix)))).toEqual([`${prefix}/${name}`]);
});

test("a link's target may fill its field", () => {
  expect(membersOf(file(tarHeader(name, table.length)), tarHeader("link", 0, "2", name))).toEqual([name, "link"]);
});

test.each([
  ["GNU", "L", "K", (_, value) => `${value}\0`],
  ["pax", "x", "x", (key, value) => `${key.length + value.length + 6} ${key}=${value}\n`],
])("a long name and a long link of %s hold for one member", (_, nameType, linkType, textOf) => {
  const long = "l".repeat(300);
  const members = membersOf(
    extension(nameType, textOf("path", long)),
    file(tarHeader("cut", table.length)),
    extension(linkType, textOf("linkpath", long)),
    tarHeader("link", 0, "1", "cut"),
  );
  expect(members).toEqual([long, "link"]);
});
