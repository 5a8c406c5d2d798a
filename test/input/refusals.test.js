import { expect, test } from "vitest";
import { dump, table } from "../support/builder.js";
import { interleaved, reportsOf } from "../support/hosts.js";
import { run, textOf } from "../support/run.js";
import { server } from "../support/server.js";

const clean = textOf(dump(server()));
const refusalOf = (input, ...args) => {
  const { status, stdout, stderr } = run([...args, "-"], { input });
  expect([status, stdout]).toEqual([3, ""]);
  return stderr;
};

test.each([
  "# No SMBIOS nor DMI entry point found, sorry.",
  "sudo: a password is required",
  "sudo: a terminal is required to read the password",
  "operator is not in the sudoers file.",
  "bash: dmidecode: command not found",
  "root@db1: Permission denied (publickey).",
  "ssh: connect to host db1 port 22: No route to host",
  "/dev/mem: Operation not permitted",
])("the message %j is quoted, and root is not blamed", (message) => {
  expect(refusalOf(`${message}\n`)).toBe(
    `dmidecode-json: standard input: holds no record, only the message "${message}"\n`,
  );
});

test("root is named only where dmidecode was denied its files", () => {
  const start = "# dmidecode 3.5\nScanning /dev/mem for entry point.\n";
  expect(refusalOf(`${start}/dev/mem: Permission denied\n`)).toContain("run dmidecode as root");
  expect(refusalOf(start)).toMatch(/holds no record\n$/);
});

test.each([
  ["only headings", clean.replace(/^\t.*\n/gm, "")],
  ["only handle lines", clean.match(/^Handle .*\n/gm).join("")],
  ["fields in a form that we do not know", clean.replace(/^\t/gm, "\t* ")],
])("a text with %s gives no facts", (_, input) => {
  expect(refusalOf(input, "facts")).toContain("no field that can be read");
});

test.each([
  "Handle 0x0006\n\tDMI type 6, 12 bytes.\n\tMemory Bank\n\t\tSocket: A\n\t\tType: DIMM\n",
  "# dmidecode 1.8\nHandle 0x0001\n\tDMI type 4, 32 bytes.\n\tProcessor\n\t\tSocket Designation: A\n",
])("the text of dmidecode 1.x is named: %#", (input) => {
  expect(refusalOf(input, "facts")).toContain("dmidecode 1.x");
});

test("a type that the table lacks gives a document without structures, but no facts and no verdict", () => {
  const input = textOf(dump(server()), "-t", "22");
  expect(JSON.parse(run(["-"], { input }).stdout)).toMatchObject({ smbios: { major: 3 }, structures: [] });
  for (const command of ["facts", "check"]) expect(refusalOf(input, command)).toContain("holds no structure");
});

test("a report that ends after the table's address is not taken for an empty selection", () => {
  expect(refusalOf("# dmidecode 3.5\nSMBIOS 3.2.0 present.\nTable at 0x000E0000.\n\n")).toContain("holds no record");
});

test.each([
  [[], 1],
  [[], 7],
  [[], 100],
  [["-q"], 1],
  [["-q"], 12],
  [["-t", "17"], 1],
  [["-t", "17"], 40],
])("reports made with %j and mixed in turns of %i lines, with no names, are refused", (flags, size) => {
  expect(
    refusalOf(
      interleaved(reportsOf(...flags), (line) => line, size),
      "facts",
    ),
  ).toContain("cannot be told apart");
});

test("so are the same records of two machines with nothing between them", () => {
  const input = reportsOf("-t", "17").map((text) => text.slice(text.indexOf("Handle")));
  expect(refusalOf(input.join(""), "facts")).toContain("cannot be told apart");
});

test("a report of records that no fact is made of gives no facts", () => {
  expect(refusalOf(textOf(dump(server()), "-t", "cache"), "facts")).toContain("that facts are made of");
});

test.each([
  ['[{"handle":"0x0000","type":0,"bytes":24,"description":"BIOS Information","values":{}}]', /jc's JSON.*dmidecode/],
  ['Dumping live SMBIOS data!\n  System Info (Type 1): #256\n    Product: "Box"\n', /ESXi's smbiosDump.*dmidecode/],
  ["ID    SIZE TYPE\n256   42   SMB_TYPE_SYSTEM (type 1) (system information)\n", /illumos's smbios.*smbios -w/],
  ["box\n  *-core\n       description: Motherboard\n", /lshw.*dmidecode/],
])("another tool's view is named, with a command that gives a table: %#", (input, message) => {
  expect(refusalOf(input)).toMatch(message);
});

test.each(["utf8", "latin1"])("a binary table that was read as %s and saved as UTF-8 is refused", (encoding) => {
  for (const bytes of [dump(server()), dump(server(), { version: [2, 8] }), table(server())])
    expect(refusalOf(bytes.toString(encoding), "facts")).toMatch(/was read as text|is not an SMBIOS/);
  expect(refusalOf(dump(server()).toString(encoding))).toContain("is a binary table that was read as text");
});

test("U-Boot's smbios command is refused by its name, and check does not blame the table", () => {
  const text =
    "=> smbios\nSMBIOS 3.7.0 present.\n\nHandle 0x0001, DMI type 1, 27 bytes at 0x7ef53060\nSystem Information\n\tManufacturer: Acme\n";
  expect(refusalOf(text, "check", "--format=json")).toMatch(/U-Boot's smbios command.*save the table/);
});
