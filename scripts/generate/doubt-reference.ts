import { doubtCodes } from "../../src/facts/doubts.js";
import rates from "../doubt-rates.json" with { type: "json" };
import { code, markdownTable } from "./markdown.js";

const sets: { machines: number; withDoubts: number; codes: Partial<Record<string, number>> }[] = [
  rates.fleet,
  rates.servers,
  rates.cloud,
];

const number = (count = 0) => count.toLocaleString("en");

/** The section of the facts reference on doubts. */
export function doubtReference(): string[] {
  const rows = Object.entries(doubtCodes).map(([name, meaning]) => [
    code(name),
    meaning,
    ...sets.map(({ codes }) => number(codes[name])),
  ]);
  const totals = [
    ["", "Machines with any doubt", ...sets.map(({ withDoubts }) => number(withDoubts))],
    ["", "All machines", ...sets.map(({ machines }) => number(machines))],
  ];
  return [
    "## Doubts",
    "Each doubt has one of these codes. The last three columns count the machines that raise it, in [three sets of real reports](../doubts.md#accuracy). The first two sets hold no UUIDs or serial numbers.",
    markdownTable(["Code", "Meaning", "Fleet", "Servers", "Cloud"], [...rows, ...totals]),
  ];
}
