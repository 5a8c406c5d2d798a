import { factsWithInventory } from "../../facts/facts.js";
import { overviewOf } from "../../facts/overview/overview.js";
import { overviewText } from "../../facts/overview/text.js";
import { rowsOf } from "../../fleet/rows.js";
import { toJson } from "../../output/escapes.js";
import type { Flags } from "../arguments/parse.js";
import type { FactsOutput, MachineHandler, Settings } from "../run/machine-handler.js";
import { UsageError } from "../terminal/exit-codes.js";
import { paintFor } from "../terminal/streams.js";
import { pageWidthFor } from "../terminal/width.js";
import { toolHandler } from "./facts-for-tool.js";

/** The options that choose what is printed, each with the formats that it has. */
const formatsByOption = {
  for: ["json", "ndjson"],
  summary: ["json", "ndjson", "text"],
  rows: ["json", "ndjson", "csv"],
};

function refuseConflicts(flags: Flags): void {
  const { format = "json" } = flags;
  const [first, second] = Object.entries(formatsByOption).filter(([name]) => name in flags);
  if (!first) return;
  const [option, formats] = first;
  if (second) throw new UsageError(`Options --${option} and --${second[0]} cannot be given together`);
  if (!formats.includes(format))
    throw new UsageError(
      `Option --${option} cannot be given with --format ${format}\nIts formats: ${formats.join(", ")}`,
    );
}

function jsonOutput({ rows }: Flags, pretty: boolean): FactsOutput {
  return {
    each({ facts }, sink) {
      const values = rows ? rowsOf(facts, rows) : [facts];
      sink.print(values.map((value) => `${toJson(value, pretty)}\n`).join(""));
    },
  };
}

function overviewOutput(terminal: boolean): FactsOutput {
  const paint = paintFor(terminal);
  const width = pageWidthFor(terminal);
  return {
    separator: "\n",
    each: ({ facts, inventory }, sink, name) =>
      sink.print(overviewText(overviewOf(facts, inventory), name, paint, width)),
  };
}

async function outputOf(settings: Settings, pretty: boolean): Promise<FactsOutput> {
  const { flags, terminal } = settings;
  if (flags.summary) return (await import("./facts-of-fleet.js")).summaryOutput(settings, pretty);
  if (flags.format === "prometheus") return (await import("./facts-of-fleet.js")).prometheusOutput();
  if (flags.format === "csv") return (await import("./facts-csv.js")).csvOutput(flags.rows);
  return flags.format === "text" ? overviewOutput(terminal) : jsonOutput(flags, pretty);
}

export async function createHandler(settings: Settings): Promise<MachineHandler> {
  const { flags, terminal } = settings;
  refuseConflicts(flags);
  const pretty = flags.format !== "ndjson" && (flags.pretty ?? terminal);
  if (flags.for !== undefined) return toolHandler(flags.for, pretty);
  const output = await outputOf(settings, pretty);
  return {
    ...output,
    each(snapshot, sink, name) {
      const machine = factsWithInventory(snapshot);
      output.each(machine, sink, name);
      if (machine.facts.reason !== null) sink.warn(`${name}: ${machine.facts.reason}`);
    },
  };
}
