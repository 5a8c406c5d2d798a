import { describe, expect, test } from "vitest";
import { decode, diff } from "../../dist/index.js";
import { adding, dump, dword, edit, qword, record, table, without, word } from "../support/builder.js";
import { changed, versionInfo, vpro } from "../support/intel.js";
import { folder, run, textOf } from "../support/run.js";
import { GiB, server } from "../support/server.js";

const base = server();
const changes = (older, newer, options) => diff(decode(older), decode(newer), options).changes;

describe("no change", () => {
  const odd = dump(
    edit(edit(base, 0x1000, { 15: qword(2048 * GiB + 5) }), 0x1100, { 0x10: "Bänk\x01", 0x17: "\xff\x01" }),
  );
  test.each([
    ["renumbered", dump(base), dump(server(0x20))],
    ["reordered", dump(base), dump([...base.slice(0, -1).reverse(), base.at(-1)])],
    ["renumbered and quiet", dump(server(0x20)), textOf(dump(base), "-q")],
    ["bare", dump(base), table(base)],
    ["text, which cuts sizes and dots out bytes", odd, textOf(odd)],
    [
      "a release that lacked a name",
      dump(base),
      textOf(dump(base))
        .replace(/3\.7 .*/, "3.2")
        .replaceAll("DDR5", "<OUT OF SPEC>"),
    ],
  ])("%s", (_, older, newer) => {
    expect(changes(older, newer)).toEqual([]);
    expect(changes(newer, older)).toEqual([]);
  });
});

describe.each([
  ["tables", (records) => dump(records)],
  ["a table and text", (records, isNew) => (isNew ? textOf(dump(records)) : dump(records))],
  ["texts", (records) => textOf(dump(records))],
])("between %s", (_, save) => {
  const after = (records, options) => changes(save(base), save(records, true), options);

  test("a value", () => {
    expect(after(edit(server(1), 0x1103, { 0x1c: dword(65536) }))).toEqual([
      {
        change: "changed",
        kind: "memory_device",
        identity: "DIMM_B1 / CPU1",
        old_handle: "0x1102",
        new_handle: "0x1103",
        key: "size_bytes",
        old: 32 * GiB,
        new: 64 * GiB,
      },
    ]);
  });

  test("a module that was pulled", () => {
    expect(after(edit(base, 0x1100, { 12: word(0) }))).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ key: "installed", new: false }),
        expect.objectContaining({ key: "serial_number", old: "4A7C21F0" }),
      ]),
    );
  });

  test("a reference that leads elsewhere", () => {
    expect(after(edit(base, 0x401, { 0x1e: word(0x723) }))).toMatchObject([
      { key: "l3_cache_handle", old: "cache CPU1 L3", new: "cache CPU2 L3" },
    ]);
  });

  test("structures that come and go", () => {
    expect(after(adding(without(base, 43), record(21, 9, 7, { 4: [3, 4, 2] })))).toMatchObject([
      { change: "removed", kind: "tpm_device" },
      { change: "added", kind: "built_in_pointing_device", new: { buttons: 2 } },
    ]);
  });

  test("--ignore", () => {
    const update = edit(base, 0, { 5: "3.0", 8: "01/01/2025" });
    expect(after(update, { ignore: ["firmware.release_date"] })).toMatchObject([{ key: "version" }]);
    expect(after(update, { ignore: ["firmware"] })).toEqual([]);
  });
});

test("the SMBIOS version", () => {
  expect(changes(dump(base), dump(base, { version: [3, 6] }))).toMatchObject([
    { kind: "smbios", old: "3.5.0", new: "3.6.0" },
  ]);
});

test("the command takes saved JSON, and exits 1 on a change", () => {
  const save = (...args) => run([...args, "fixtures/server.bin"]).stdout;
  const cwd = folder({
    "a.json": save("--pretty"),
    "a.ndjson": save("--format", "ndjson"),
    "q.json": save("-q"),
    "two.json": save() + save(),
    a: dump(base),
    b: dump(edit(base, 0, { 5: "3.0" })),
  });
  const statusOf = (...args) => run(["diff", ...args], { cwd }).status;
  expect(["a.json", "a.ndjson", "q.json"].map((saved) => [statusOf(saved, "a"), statusOf(saved, "b")])).toEqual([
    [0, 1],
    [0, 1],
    [0, 1],
  ]);
  expect(run(["diff", "a.json", "b"], { cwd }).stdout).toBe(
    '~ firmware (0x0000)\n    version: "2.16" -> "3.0"\n1 change.\n',
  );
  expect([
    statusOf("a", "b", "--ignore", "firmware.version"),
    statusOf("a", "b", "--ignore", "firmware.verison"),
    statusOf("two.json", "a"),
    statusOf("a", "none"),
  ]).toEqual([0, 2, 3, 3]);
});

const printed = (older, newer) => run(["diff", "a", "b"], { cwd: folder({ a: older, b: newer }) });

describe("what one side lacks", () => {
  const [whole, less] = [dump(base), dump(without(base, 43))];
  const json = (bytes, ...args) => run([...args, "-"], { input: bytes }).stdout;

  test.each([
    ["-q", textOf(whole, "-q"), textOf(less, "-q")],
    ["-q on one side", whole, textOf(less, "-q")],
    ["-t", textOf(whole, "-t", "1,43"), textOf(less, "-t", "1,43")],
    ["-q as JSON", json(whole, "-q"), json(less, "-q")],
    ["-t as NDJSON", json(whole, "-t", "1,43", "--format=ndjson"), json(less, "-t", "1,43", "--format=ndjson")],
  ])("a kind that is gone is a change, under %s", (_, older, newer) => {
    expect(diff(older, newer).changes).toMatchObject([{ change: "removed", kind: "tpm_device" }]);
    expect(diff(newer, older).changes).toMatchObject([{ change: "added", kind: "tpm_device" }]);
  });

  test("a side that is cut short has lost the rest, and is named", () => {
    const text = textOf(whole);
    const { status, stdout } = printed(whole, text.slice(0, text.indexOf("Handle 0x0401") + 9));
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/^- memory_device DIMM_A1.*The new side is cut short after/ms),
    ]);
  });

  test.each([[["-t", "memory"]], [["-H", "0x1100"]]])("what only one side's filter %j left out is named", (flags) => {
    const { status, stdout } = printed(whole, textOf(whole, ...flags));
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/^Not compared, since the new side.* processor\s+\(2\).*No change/s),
    ]);
  });

  test("so are the keys that a quiet report cannot show", () => {
    expect(diff(whole, textOf(whole, "-q")).notes).toContainEqual(
      expect.objectContaining({
        code: "keys_not_compared",
        names: expect.arrayContaining(["memory_device.array_handle"]),
      }),
    );
  });
});

test.each([
  ["reserved bits", edit(base, 0x1100, { 0x1b: 0x12 }), "DIMM_A1 / CPU1 differs in offset 0x1B"],
  ["trailing blanks", edit(base, 0x100, { 7: "EXA2410007  " }), "system differs in its strings"],
])("%s are mentioned, and are no change", (_, records, note) => {
  expect(printed(dump(base), dump(records))).toMatchObject({ status: 0, stdout: expect.stringContaining(note) });
});

test("a renumbering is not mentioned", () => {
  expect(diff(dump(base), dump(server(0x20))).notes).toEqual([]);
});

test("a changed list shows the items that came and went", () => {
  const newer = dump(edit(base, 0x0b00, {}, { strings: ["Site: Lab 4", "Role: database"] }));
  expect(diff(dump(base), newer).changes).toMatchObject([{ removed: ["Site: Lab 3"], added: ["Site: Lab 4"] }]);
  expect(printed(dump(base), newer).stdout).toContain(
    '    strings:\n      - "Site: Lab 3"\n      + "Site: Lab 4"\n1 change',
  );
});

test("an update of the ME shows as versions, and not as bytes", () => {
  const updated = adding(base, changed(vpro, { 0x22: 72 }), changed(versionInfo, { 0x10: 32 }));
  expect(printed(dump(adding(base, vpro, versionInfo)), dump(updated)).stdout).toBe(
    `~ intel_vpro (0x0030)
    me_version: "12.0.70.1234" -> "12.0.72.1234"
~ intel_firmware_version_info uCode Version (0x0032)
    components:
      ~ "ME Firmware Version" version: "16.1.27.1234" -> "16.1.32.1234"
2 changes.
`,
  );
});

test.each([
  [1_920_383, 1_920_383, false],
  [480_103, 480_103, false],
  [480_103, 500_107, true],
  [1_920_383, 2_000_398, true],
  [1_000_204, 960_197, true],
])("the text of a drive of %i MB differs from a table with %i MB: %s", (inText, inTable, differs) => {
  const drive = (megabytes) => dump(adding(base, record(242, 0xf200, 0x2a, { 0x0f: dword(megabytes) })));
  const keys = changes(textOf(drive(inText)), drive(inTable)).map(({ key }) => key);
  expect(keys).toEqual(differs ? ["capacity_bytes"] : []);
});

test("text that cuts a size hides only what it cut", () => {
  const withCapacity = (bytes) => dump(edit(base, 0x1000, { 15: qword(bytes) }));
  const text = textOf(withCapacity(2048 * GiB));
  expect(changes(text, withCapacity(2048 * GiB + 5))).toEqual([]);
  expect(changes(text, withCapacity(2049 * GiB))).toHaveLength(1);
  expect(changes(text, withCapacity(2048 * GiB - 5))).toHaveLength(1);
});
