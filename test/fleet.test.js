import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeAll, InputError } from "../dist/index.js";
import { RecordReuse } from "../src/cli/fleet/record-reuse.js";
import { newStoreMemory, SharedStore } from "../src/cli/fleet/shared-store.js";
import { toJson } from "../src/escapes.js";
import { adding, dump, edit, record } from "./support/builder.js";
import { mutatedText } from "./support/mutations.js";
import { folder, jsonLines, run, textOf } from "./support/run.js";
import { server } from "./support/server.js";

const table = dump(
  adding(server(), record(233, 9, 0x0e), record(233, 10, 0x0e), record(10, 11, 8, { 4: [0x83, 0, 0x85, 0] })),
);
const report = textOf(table);
const countingWorkers = `const threads = require("worker_threads"); if (!threads.isMainThread) require("fs").writeSync(2, "worker\\n");`;

function fleet(size) {
  const content = (index) =>
    index % 97 === 5
      ? "junk"
      : index % 3 === 0
        ? table
        : report.replaceAll("EXA2410007", `S${index}`).repeat(index === 700 ? 100 : 1);
  const files = Array.from({ length: size }, (_, index) => [`in/${`${index}`.padStart(4, "0")}`, content(index)]);
  return folder({ ...Object.fromEntries(files), "count.cjs": countingWorkers });
}

test.each([[[]], [["facts"]], [["check", "--format", "sarif", "--profile", "sbbr"]]])(
  "threads change nothing in the output of %j",
  (args) => {
    const cwd = fleet(1100);
    const [alone, shared] = ["1", "2"].map((jobs) =>
      run([...args, "--jobs", jobs, "in"], { cwd, node: ["--require", "./count.cjs"] }),
    );
    expect([alone.stderr.includes("worker"), shared.stderr.includes("worker")]).toEqual([false, true]);
    expect([shared.status, shared.stderr.replace("worker\n", ""), shared.stdout === alone.stdout]).toEqual([
      3,
      alone.stderr,
      true,
    ]);
    const values = args[0] === "check" ? [JSON.parse(shared.stdout)] : jsonLines(shared.stdout);
    const paths = values.map(({ source }) => source?.path);
    expect(paths).toEqual(paths.toSorted());
  },
);

test("a small job starts no worker", () => {
  expect(run(["--jobs", "8", "in"], { cwd: fleet(200), node: ["--require", "./count.cjs"] }).stderr).not.toContain(
    "worker",
  );
});

test("reusing records gives the bytes that reading them gives", () => {
  const sweep = readdirSync("fixtures/sweep")
    .filter((name) => /(?<!quiet)\.txt$/.test(name))
    .map((name) => readFileSync(`fixtures/sweep/${name}`, "latin1"));
  const hexRecord = textOf(dump(adding(edit(server(), 0x100, { 4: "Acme" }), record(233, 9, 0x0e))));
  const related = [
    report,
    report.replace(/3\.7 .*/, "2.10"),
    report.replace("3.5.0 present", "2.5 present"),
    textOf(table, "-u"),
    hexRecord,
    ...["HPE", "Dell Inc."].map((vendor) => hexRecord.replace("Manufacturer: Acme", `Manufacturer: ${vendor}`)),
    hexRecord.replace("Manufacturer: Acme", "Manufacturer: HPE").replaceAll("Family: Xeon", "Family: Zen"),
  ];
  const reuse = new RecordReuse(newStoreMemory(), {});
  let reused = 0;
  function agrees(text) {
    const bytes = Buffer.from(text, "latin1");
    let printed;
    try {
      if (!reuse.printDocument(bytes, "in", { print: (output) => (printed = `${output}`) })) return;
    } catch (error) {
      if (error instanceof InputError) return;
      throw error;
    }
    reused++;
    expect(printed).toBe(
      decodeAll(bytes, { path: "in" })
        .map((document) => `${toJson(document)}\n`)
        .join(""),
    );
  }
  for (const text of [...related, ...sweep, ...related, ...sweep]) agrees(text);
  fc.assert(
    fc.property(mutatedText(fc.constantFrom(...related), 3), (text) => [text, text].forEach(agrees)),
    { seed: Number(process.env.SEED ?? 1), numRuns: 1500 },
  );
  expect(reused).toBeGreaterThan(1500);
});

test("a full store keeps what it has, and takes no more", () => {
  const store = new SharedStore(newStoreMemory());
  const key = (number) => ({ view: new DataView(Uint32Array.of(number).buffer), start: 0, end: 4, scope: 1 });
  const entries = Array.from({ length: 70 }, (_, number) => store.add(key(number), new Uint8Array(2 ** 20)));
  expect([entries.at(-1), store.find(key(0)), store.find({ ...key(0), scope: 2 })]).toEqual([0, entries[0], 0]);
  expect(entries[0]).toBeGreaterThan(0);
});
