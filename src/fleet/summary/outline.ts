import { sizeText } from "../../facts/memory/memory.js";
import type { Summary } from "../../generated/summary.js";
import { groupBy } from "../../machine/inventory.js";
import { counted } from "../../output/wording.js";
import type { finders } from "./attention.js";

// A summary in words. The terminal and the page each lay it out in their own way.

export interface Chart {
  title: string;
  /** The most common values, and how often each occurs. */
  bars: { label: string; count: number }[];
  /** What was left out, if anything. */
  rest?: string;
}

/** All entries of `attention` that have one code. */
export interface Concern {
  title: string;
  code: string;
  machineCount: number;
  entries: Summary["attention"];
}

export interface Outline {
  headline: string;
  charts: Chart[];
  concerns: Concern[];
}

const mostBars = 7;

const titles: Partial<Record<string, string>> = {
  shared_serial_number: "Shared serial number",
  shared_uuid: "Shared UUID",
  firmware_behind: "Firmware behind",
  unbalanced_memory: "Unbalanced memory",
  mixed_modules: "Mixed modules",
  memory_below_rated_speed: "Memory below its rated speed",
} satisfies Record<keyof typeof finders, string>;

function chartOf<Entry extends { count: number }>(
  title: string,
  entries: readonly Entry[],
  wordsOf: (entry: Entry) => (string | number | null)[],
): Chart {
  // The line about the rest would take the room of the last value.
  const shown = entries.length === mostBars + 1 ? entries.length : mostBars;
  const bars = entries
    .slice(0, shown)
    .map((entry) => ({ label: wordsOf(entry).filter(Boolean).join(" ") || "not known", count: entry.count }));
  const others = entries.slice(shown);
  if (others.length === 0) return { title, bars };
  const sum = others.reduce((total, { count }) => total + count, 0);
  return { title, bars, rest: `${sum} more, of ${counted(others.length, "other kind")}` };
}

/** A fleet's memory is no round number, so it is given to a tenth of its unit. */
function totalText(bytes: number): string {
  const units = ["MiB", "GiB", "TiB", "PiB"];
  const factorOf = (index: number) => 1024 ** (index + 2);
  const largest = Math.max(
    0,
    units.findLastIndex((_, index) => bytes >= factorOf(index)),
  );
  return `${Number((bytes / factorOf(largest)).toFixed(1))} ${units[largest]}`;
}

function headlineOf({ machines, unreadable, memory }: Summary): string {
  const hasTotal = memory.machines_unknown < machines;
  const sentences = [
    `${counted(machines, "machine")}${hasTotal ? ` with ${totalText(memory.total_bytes)} of memory` : ""}.`,
    memory.machines_unknown > 0 && `The memory of ${memory.machines_unknown} is not known.`,
    unreadable > 0 && `${counted(unreadable, "input")} could not be read.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

export function outlineOf(summary: Summary): Outline {
  const charts = [
    chartOf("Makers", summary.manufacturers, ({ manufacturer_name }) => [manufacturer_name]),
    chartOf("Models", summary.models, ({ manufacturer_name, model }) => [
      manufacturer_name,
      model ?? (manufacturer_name && "(model not known)"),
    ]),
    chartOf("Forms", summary.forms, ({ form }) => [form]),
    chartOf("Processors", summary.processors, ({ model }) => [model]),
    chartOf("Memory modules", summary.modules, ({ size_bytes, type, speed_mts }) => [
      size_bytes && sizeText(size_bytes),
      type,
      speed_mts && `${speed_mts} MT/s`,
    ]),
  ];
  const concerns = [...groupBy(summary.attention, ({ code }) => code)].map(([code, entries]) => ({
    title: titles[code] ?? code,
    code,
    machineCount: entries.reduce((sum, { machines }) => sum + machines.length, 0),
    entries,
  }));
  return { headline: headlineOf(summary), charts: charts.filter(({ bars }) => bars.length > 0), concerns };
}
