// Measures the facts on real machines. It prints the tables of docs/doubts.md, and writes the doubts' counts for
// docs/reference/facts.md. Usage: facts-rates.js CORPUS_DIR
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";
import { fleetVerdicts, guestVerdicts, memoryVerdicts, serverVerdicts } from "./facts-rates/verdicts.js";

const [corpus] = process.argv.slice(2);

/** The rows of a TSV file, without the header, grouped by their first column. */
function rowsOf(name) {
  const groups = new Map();
  for (const line of readFileSync(join(corpus, name), "utf8").trim().split("\n").slice(1)) {
    const [key, ...rest] = line.split("\t");
    groups.set(key, [...(groups.get(key) ?? []), rest]);
  }
  return groups;
}

const [names, processors, memory, guests] = ["fleet-labels", "processors", "memory-labels", "cloud-labels"].map(
  (name) => rowsOf(`${name}.tsv`),
);

const verdictsBySet = {
  fleet: (facts, file) => [
    ...fleetVerdicts(facts, names.get(file)[0], processors),
    ...memoryVerdicts(facts, memory.get(file) ?? []),
  ],
  servers: (facts) => serverVerdicts(facts, processors),
  cloud: (facts, file) => guestVerdicts(facts, guests.get(file)[0]),
};

const tallies = new Map();
const doubtRates = {};

for (const [set, verdictsOf] of Object.entries(verdictsBySet)) {
  const args = ["bin/dmidecode-json.cjs", "facts", join(corpus, `${set}.tar.xz`)];
  const command = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "ignore"] });
  const rates = { machines: 0, withDoubts: 0, codes: {} };
  for await (const line of createInterface({ input: command.stdout })) {
    const facts = JSON.parse(line);
    for (const [measure, verdict] of verdictsOf(facts, basename(facts.source.member))) {
      const tally = tallies.get(`${set} | ${measure}`) ?? { right: 0, wrong: 0, null: 0 };
      tally[verdict]++;
      tallies.set(`${set} | ${measure}`, tally);
    }
    rates.machines++;
    if (facts.doubts.length > 0) rates.withDoubts++;
    for (const code of new Set(facts.doubts.map((doubt) => doubt.code)))
      rates.codes[code] = (rates.codes[code] ?? 0) + 1;
  }
  doubtRates[set] = rates;
}

writeFileSync(new URL("doubt-rates.json", import.meta.url), `${JSON.stringify(doubtRates, null, 2)}\n`);
console.log("| Set | Fact | Cases | Right | Wrong | `null` |\n| --- | --- | --- | --- | --- | --- |");
for (const [measure, tally] of [...tallies].sort()) {
  const counts = Object.values(tally);
  const cases = counts.reduce((sum, count) => sum + count);
  const shares = counts.map((count) => `${((100 * count) / cases).toFixed(2)}%`);
  console.log(`| ${[measure, cases.toLocaleString("en"), ...shares].join(" | ")} |`);
}
