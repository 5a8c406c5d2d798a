import { type MappedSlot, oddLegend, type SlotRow } from "../facts/overview/memory-map.js";
import type { Overview } from "../facts/overview/overview.js";
import { type Child, element, mostShown, restNote, section } from "./elements.js";

function drawnSlot({ name, state, content }: MappedSlot): HTMLElement {
  const note = state === "odd" ? [element("i", "", oddLegend)] : [];
  return element("li", state, `${name} `, element("b", "", content), ...note);
}

function drawnRow({ title, slots }: SlotRow): Child[] {
  const shown = slots.slice(0, mostShown);
  const cells = shown.map(drawnSlot);
  const grid = element("ul", "slots", ...cells);
  // The columns are as wide as the longest cell, so that no slot's name is broken.
  grid.style.setProperty(
    "--longest",
    `${Math.max(...shown.map(({ name, content }) => name.length + 1 + content.length))}ch`,
  );
  return [...(title ? [element("div", "socket", title)] : []), grid, ...restNote(slots.length)];
}

export function overviewView({ title, topics }: Overview): HTMLElement {
  const entries = topics.flatMap(({ label, lines, map = [] }) => [
    element("dt", "", label),
    element("dd", "", ...lines.map((line) => element("div", "", line)), ...map.flatMap(drawnRow)),
  ]);
  return section(title, element("dl", "", ...entries));
}
