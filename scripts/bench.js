// Measures the built command beside jc, dmidecode and Node itself in one run. See docs/performance.md.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { filesIn, listOf, madeReports, madeTables } from "./bench/inputs.js";

const { values: given } = parseArgs({
  options: {
    reports: { type: "string" },
    table: { type: "string", default: "fixtures/server.bin" },
    against: { type: "string" },
    only: { type: "string", default: "start,reports,memory" },
    runs: { type: "string", default: "3" },
  },
});
// It adds to every start of Node.
delete process.env.NODE_EXTRA_CA_CERTS;
const scratch = mkdtempSync(join(tmpdir(), "bench-"));
const ours = `${process.execPath} bin/dmidecode-json.cjs`;
const executable = `release/dmidecode-json-${process.platform}-${process.arch}`;

/** The seconds that a shell command takes, with its output thrown away. */
function seconds(command) {
  const start = performance.now();
  const { status, stderr } = spawnSync("sh", ["-c", command], { stdio: ["ignore", "ignore", "pipe"] });
  // A real fleet has a few reports that are broken beyond reading.
  if (status !== 0 && status !== 3) throw new Error(`exit ${status}: ${command}\n${stderr}`);
  return (performance.now() - start) / 1000;
}

/** The commands take turns, so that a machine that speeds up or slows down treats all alike. */
function medians(rounds, commands) {
  const times = Array.from({ length: rounds }, () => commands.map(seconds));
  return commands.map((_, index) => times.map((round) => round[index]).sort((a, b) => a - b)[(rounds - 1) >> 1]);
}

function race(peerName, peerCommand, works) {
  const [peer, ...own] = medians(Number(given.runs), [peerCommand, ...Object.values(works)]);
  for (const [index, name] of Object.keys(works).entries()) {
    const times = `${own[index].toFixed(2)} s against ${peer.toFixed(2)} s`;
    console.log(`${name}: ${(peer / own[index]).toFixed(2)} times as fast as ${peerName} (${times})`);
  }
}

function peakMegabytes(paths, reader = "cat") {
  seconds(`/usr/bin/time -q -o ${scratch}/peak -f %M ${ours} --files-from ${listOf(scratch, paths)} | (${reader})`);
  return Math.round(Number(readFileSync(`${scratch}/peak`, "utf8")) * 0.001024);
}

let reportPaths;
function reports() {
  reportPaths ??= given.reports ? filesIn(given.reports) : madeReports(scratch, 20_000);
  return reportPaths;
}

function raceWithEmptyScript(works) {
  writeFileSync(`${scratch}/empty.js`, "");
  const [empty, ...own] = medians(151, [`exec ${process.execPath} ${scratch}/empty.js`, ...Object.values(works)]);
  for (const [index, name] of Object.keys(works).entries()) {
    const times = `${(1000 * own[index]).toFixed(0)} ms against ${(1000 * empty).toFixed(0)} ms`;
    console.log(`One table, ${name}: ${(own[index] / empty).toFixed(2)} times an empty Node script (${times})`);
  }
}

const jcLoop = (list) => `/usr/bin/python3 scripts/bench/jc-loop.py ${list}`;

/** `works` gives our arguments for each name. */
function raceWithJc(works) {
  const list = listOf(scratch, reports());
  const commands = Object.entries(works).map(([name, args]) => [name, `${ours} ${args} --files-from ${list}`]);
  race("jc's parser", jcLoop(list), Object.fromEntries(commands));
}

const benchmarks = {
  start() {
    raceWithEmptyScript({ "the npm package": `exec ${ours} ${given.table}` });
  },
  "other-build"() {
    const roots = { "this build": ".", "the other build": given.against };
    const start = (root) => `exec ${process.execPath} ${root}/bin/dmidecode-json.cjs ${given.table}`;
    raceWithEmptyScript(
      Object.fromEntries(
        Object.entries(roots).flatMap(([name, root]) => [
          [`the npm package of ${name}`, start(root)],
          ...(existsSync(`${root}/${executable}`)
            ? [[`the executable of ${name}`, `exec ${root}/${executable} ${given.table}`]]
            : []),
        ]),
      ),
    );
  },
  warm() {
    const paths = reports();
    const half = paths.slice(0, paths.length >> 1);
    const commands = [half, paths]
      .map((part) => listOf(scratch, part))
      .flatMap((list) => [jcLoop(list), `${ours} --files-from ${list}`]);
    const [jcHalf, ownHalf, jcWhole, ownWhole] = medians(Number(given.runs), commands);
    const rate = (time) => Math.round((paths.length - half.length) / time);
    console.log(
      `Reports a second after the warm-up: ${rate(ownWhole - ownHalf)}, and ${rate(jcWhole - jcHalf)} for jc's parser`,
    );
  },
  reports() {
    raceWithJc({ "Documents, --jobs 1": "--jobs 1", "Documents, all cores": "", "Facts, all cores": "facts" });
  },
  "other-starts"() {
    raceWithEmptyScript({
      "the single file": `exec ${process.execPath} dist/dmidecode-json.cjs ${given.table}`,
      ...(existsSync(executable) && { "the executable": `exec ${executable} ${given.table}` }),
      "dmidecode | jc": `dmidecode --from-dump ${given.table} | jc --dmidecode`,
    });
  },
  "one-type"() {
    raceWithJc({ "Documents with -t 1, all cores": "-t 1" });
  },
  tables() {
    const list = listOf(scratch, madeTables(scratch, 10_000));
    race("dmidecode on each", `xargs -n 1 dmidecode --from-dump <${list}`, {
      "10000 tables to JSON": `${ours} --files-from ${list}`,
    });
  },
  memory() {
    const paths = reports();
    const half = paths.slice(0, paths.length >> 1);
    console.log(`Peak memory, ${half.length} reports: ${peakMegabytes(half)} MB`);
    console.log(`Peak memory, ${paths.length} reports: ${peakMegabytes(paths)} MB`);
    console.log(`The same with a reader that waits: ${peakMegabytes(paths, "sleep 10; cat")} MB`);
  },
};

try {
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  for (const name of given.only.split(",")) {
    if (!Object.hasOwn(benchmarks, name)) throw new Error(`--only takes ${Object.keys(benchmarks).join(", ")}`);
    benchmarks[name]();
  }
} finally {
  rmSync(scratch, { recursive: true });
}
