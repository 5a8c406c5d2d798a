// Measures the built command beside jc and dmidecode in one run, and prints ratios. See docs/performance.md.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { dump, edit } from "../test/support/builder.js";
import { server } from "../test/support/server.js";

const { values: given } = parseArgs({
  options: {
    reports: { type: "string" },
    dumps: { type: "string" },
    table: { type: "string" },
    only: { type: "string" },
  },
});
// It adds to every start of Node.
delete process.env.NODE_EXTRA_CA_CERTS;
const scratch = mkdtempSync(join(tmpdir(), "bench-"));
const ours = `${process.execPath} ${resolve("bin/dmidecode-json.cjs")}`;

/** The seconds that a shell command takes, with its output thrown away. */
function seconds(command) {
  const start = performance.now();
  const { status } = spawnSync("sh", ["-c", command], { stdio: ["ignore", "ignore", "inherit"] });
  if (status !== 0) throw new Error(`exit ${status}: ${command}`);
  return (performance.now() - start) / 1000;
}

/** The commands take turns, so that a machine that speeds up or slows down treats all alike. */
function medians(rounds, ...commands) {
  const times = Array.from({ length: rounds }, () => commands.map(seconds));
  return commands.map((_, index) => times.map((round) => round[index]).sort((a, b) => a - b)[rounds >> 1]);
}

function peakMegabytes(list, reader = "cat") {
  seconds(`/usr/bin/time -o ${scratch}/peak -f %M ${ours} --files-from ${list} | (${reader})`);
  return Math.round(Number(readFileSync(`${scratch}/peak`, "utf8")) * 0.001024);
}

const filesIn = (folder, suffix) =>
  readdirSync(folder)
    .sort()
    .filter((name) => name.endsWith(suffix))
    .map((name) => resolve(folder, name));

/** Servers of one model, which differ in their serial numbers. */
function madeTables(count) {
  mkdirSync(`${scratch}/made`, { recursive: true });
  return Array.from({ length: count }, (_, number) => {
    const serials = [
      [0x0100, 0x07],
      [0x0200, 0x07],
      [0x0300, 0x07],
      ...[0, 2, 4, 6].map((slot) => [0x1100 + slot, 0x18]),
    ];
    const records = serials.reduce(
      (sofar, [handle, offset]) => edit(sofar, handle, { [offset]: `S${handle}N${number}` }),
      server(),
    );
    writeFileSync(`${scratch}/made/${number}.bin`, dump(records));
    return `${scratch}/made/${number}.bin`;
  });
}

function madeReports(count) {
  const text = execFileSync("sh", ["-c", `${ours} --format text --files-from ${listOf(madeTables(count))}`], {
    maxBuffer: 2 ** 29,
  });
  return `${text}`.split(/^(?=# dmidecode)/m).map((report, number) => {
    writeFileSync(`${scratch}/made/${number}.txt`, report);
    return `${scratch}/made/${number}.txt`;
  });
}

/** A file that lists `count` paths, going round the given ones as often as it takes. */
function listOf(paths, count = paths.length) {
  const list = join(mkdtempSync(`${scratch}/list-`), "list");
  writeFileSync(list, Array.from({ length: count }, (_, index) => `${paths[index % paths.length]}\n`).join(""));
  return list;
}

const jcLoop = `
import json, sys, jc.parsers.dmidecode as parser
for path in open(sys.argv[1]).read().splitlines():
    try: print(json.dumps(parser.parse(open(path, errors="replace").read(), quiet=True)))
    except Exception: pass
`;

const report = (work, text) => console.log(`${work}: ${text}`);
const race = (peer, own, name) =>
  `${(peer / own).toFixed(2)} times as fast as ${name} (${own.toFixed(2)} s against ${peer.toFixed(2)} s)`;

function reportsAgainstJc(work, list) {
  writeFileSync(`${scratch}/loop.py`, jcLoop);
  const [own, jc] = medians(3, `${ours} --files-from ${list}`, `/usr/bin/python3 ${scratch}/loop.py ${list}`);
  report(work, race(jc, own, "jc's parser"));
}

function tablesAgainstDmidecode(work, list) {
  const [own, peer] = medians(3, `${ours} --files-from ${list}`, `xargs -n 1 dmidecode --from-dump <${list} 2>&1`);
  report(work, race(peer, own, "dmidecode on each"));
}

const reports = () => (given.reports ? filesIn(given.reports, ".txt") : madeReports(2000));
const tables = () => (given.dumps ? filesIn(given.dumps, ".bin") : madeTables(2000));

const benchmarks = {
  start() {
    const table = given.table ?? "fixtures/server.bin";
    writeFileSync(`${scratch}/empty.js`, "");
    const [own, empty, peers, single] = medians(
      201,
      `exec ${ours} ${table}`,
      `exec ${process.execPath} ${scratch}/empty.js`,
      `dmidecode --from-dump ${table} | jc --dmidecode`,
      `exec ${process.execPath} dist/dmidecode-json.cjs ${table}`,
    );
    report(
      "One table",
      `${(own / empty).toFixed(2)} times an empty Node script (${(1000 * own).toFixed(0)} ms against ${(1000 * empty).toFixed(0)} ms)`,
    );
    report(
      "One table",
      `${(peers / own).toFixed(2)} times as fast as dmidecode | jc (${(1000 * peers).toFixed(0)} ms)`,
    );
    report("One table, the single file", `${(single / empty).toFixed(2)} times an empty Node script`);
  },
  reports() {
    const paths = reports();
    reportsAgainstJc(`20,000 reports, ${paths.length} of them different`, listOf(paths, 20_000));
    reportsAgainstJc(`The ${paths.length} reports, once each`, listOf(paths));
    reportsAgainstJc("20,000 reports of one model, all different", listOf(madeReports(20_000)));
  },
  tables() {
    const paths = tables();
    tablesAgainstDmidecode(`10,000 tables, ${paths.length} of them different`, listOf(paths, 10_000));
    tablesAgainstDmidecode("10,000 tables of one model, all different", listOf(madeTables(10_000)));
  },
  memory() {
    for (const [name, paths, count] of [
      ["reports", reports(), 20_000],
      ["tables", tables(), 10_000],
    ]) {
      const [plain, slow, large] = [
        peakMegabytes(listOf(paths, count)),
        peakMegabytes(listOf(paths, count), "sleep 15; cat"),
        peakMegabytes(listOf(paths, 10 * count)),
      ];
      report(
        `Peak memory, ${count} ${name}`,
        `${plain} MB; ${slow} MB with a reader that waits; ${large} MB for ten times as many`,
      );
    }
  },
};

try {
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  for (const name of given.only?.split(",") ?? Object.keys(benchmarks)) benchmarks[name]();
} finally {
  rmSync(scratch, { recursive: true });
}
