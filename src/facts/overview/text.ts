import type { Paint } from "../../output/colours.js";
import { visible } from "../../output/escapes.js";
import { counted, folded } from "../../output/wording.js";
import { type MappedSlot, oddLegend, type SlotRow } from "./memory-map.js";
import type { Overview, Topic } from "./overview.js";
import { known } from "./phrases.js";

const labelWidth = 15;
const gap = "  ";
const mostLines = 24;

const widest = (texts: string[]) => texts.reduce((most, text) => Math.max(most, text.length), 0);

const marks = { used: "#", odd: "!", free: " ", unusable: "-" };

interface Cell {
  state: MappedSlot["state"];
  text: string;
}

function painted({ state, text }: Cell, paint: Paint): string {
  if (state === "used") return text;
  return paint(({ odd: "yellow", free: "green", unusable: "dim" } as const)[state], text);
}

function gridLines(cells: readonly Cell[], cellWidth: number, columns: number, mostCells: number, paint: Paint) {
  // Where not all fit on a screen, the free slots and the odd modules matter.
  const notable = cells.length > mostCells ? cells.filter(({ state }) => state === "free" || state === "odd") : cells;
  const shown = notable.slice(0, mostCells);
  const drawn = shown.map((cell) => painted(cell, paint) + " ".repeat(cellWidth - cell.text.length));
  const lines: string[] = [];
  for (let start = 0; start < drawn.length; start += columns) {
    const line = drawn.slice(start, start + columns).join("");
    lines.push(line.trimEnd());
  }
  if (shown.length < cells.length) lines.push(`(${counted(cells.length - shown.length, "slot")} not shown)`);
  return lines;
}

/** The slots of each socket as a grid. It is ASCII, since many servers are seen on a serial console. */
function mapLines(rows: readonly SlotRow[], width: number, paint: Paint): string[] {
  const all = rows.flatMap(({ slots }) => slots);
  const nameWidth = widest(all.map(({ name }) => visible(name)));
  const cellOf = ({ name, state, content }: MappedSlot) => ({
    state,
    text: `[${marks[state]}] ${visible(name).padEnd(nameWidth)} ${content}`,
  });
  const cellWidth = widest(all.map((slot) => cellOf(slot).text)) + gap.length;
  const columns = Math.max(1, Math.floor((width + gap.length) / cellWidth));
  const mostCells = columns * Math.ceil(mostLines / rows.length);
  const lines = rows.flatMap(({ title, slots }) => [
    ...known(title),
    ...gridLines(slots.map(cellOf), cellWidth, columns, mostCells, paint),
  ]);
  return known(...lines, all.some(({ state }) => state === "odd") && `[${marks.odd}] ${oddLegend}`);
}

/** `name` is the input's. No line is longer than `width`, unless one word is. */
export function overviewText({ title, topics }: Overview, name: string, paint: Paint, width = 80): string {
  const room = width - labelWidth;
  const linesOf = ({ label, lines, map = [] }: Topic) =>
    [...lines.map(visible), ...mapLines(map, room, paint)]
      .flatMap((line) => folded(line, room))
      .map((line, index) => (index === 0 ? paint("cyan", label.padEnd(labelWidth)) : " ".repeat(labelWidth)) + line);
  const heading = paint("bold", folded(visible(title), width).join("\n"));
  const all = [{ label: "Source", lines: [name] }, ...topics];
  return `${[heading, ...all.flatMap(linesOf)].join("\n")}\n`;
}
