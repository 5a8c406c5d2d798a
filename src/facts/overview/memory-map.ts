import { groupBy, type Inventory } from "../../machine/inventory.js";
import { total } from "../../machine/memory.js";
import type { CompleteFacts } from "../../schema/complete.js";
import { sizeText } from "../memory/memory.js";
import { oddModules } from "../memory/odd-modules.js";
import type { Module } from "../memory/slots.js";
import { memorySlots } from "../memory/slots.js";
import { withoutPlaceholder } from "../values.js";
import { known, list, words } from "./phrases.js";

export interface MappedSlot {
  name: string;
  state: "used" | "odd" | "free" | "unusable";
  /** The module's size, or a word for an empty slot. */
  content: string;
}

/** The slots of one processor socket, or all slots where the table does not show several sockets. */
export interface SlotRow {
  title: string | null;
  slots: MappedSlot[];
}

export const oddLegend = "differs from the other modules";

type EmptySlot = NonNullable<CompleteFacts["memory"]["empty_slots"]>[number];
type Entry = Module | EmptySlot;

const isModule = (entry: Entry): entry is Module => "size_bytes" in entry;

/** The facts list the modules and the empty slots apart, so the table gives their order. */
function inTableOrder({ modules, empty_slots }: CompleteFacts["memory"], inventory: Inventory): Entry[] {
  const used = modules.toReversed();
  const free = (empty_slots ?? []).toReversed();
  return memorySlots(inventory).flatMap(({ installed, locator = null, bank_locator }): Entry | [] => {
    if (installed) return used.pop() ?? [];
    const next = free.at(-1);
    const isNext = next?.locator === locator && next.bank_locator === withoutPlaceholder(bank_locator);
    return (isNext && free.pop()) || [];
  });
}

function contentOf(entry: Entry, odd: ReadonlySet<Module>): Omit<MappedSlot, "name"> {
  if (!isModule(entry))
    return entry.usable === false ? { state: "unusable", content: "empty" } : { state: "free", content: "free" };
  const content = words(entry.size_bytes ? sizeText(entry.size_bytes) : "used", entry.soldered && "soldered");
  return { state: odd.has(entry) ? "odd" : "used", content };
}

function titleOf(socket: number, entries: readonly Entry[]): string {
  const modules = entries.filter(isModule);
  const bytes = total(modules.map(({ size_bytes }) => size_bytes));
  const lacksProcessor = entries.some((entry) => !isModule(entry) && entry.usable === false);
  const lack = lacksProcessor ? "no processor" : "no memory";
  return list(`Socket ${socket}`, modules.length > 0 ? bytes && sizeText(bytes) : lack);
}

/** The slots in use, and the free ones if the table can be trusted on them. Memory that is all soldered needs no map. */
export function memoryMapOf({ memory, processors }: CompleteFacts, inventory: Inventory): SlotRow[] {
  const entries = inTableOrder(memory, inventory);
  if (entries.every((entry) => isModule(entry) && entry.soldered)) return [];
  const odd = oddModules(memory);
  // Many boards use a locator once in each bank, and only then does a slot need the bank in its name.
  const needsBank = new Set(entries.map(({ locator }) => locator)).size < entries.length;
  const mapped = (entry: Entry, index: number): MappedSlot => {
    const bank = (needsBank || !entry.locator) && entry.bank_locator;
    return { name: known(bank, entry.locator).join(" / ") || `slot ${index + 1}`, ...contentOf(entry, odd) };
  };
  const bySocket = groupBy(entries, ({ socket }) => (processors.sockets === 1 ? null : (socket ?? null)));
  return [...bySocket]
    .sort(([first], [second]) => (first ?? 0) - (second ?? 0))
    .map(([socket, own]) => ({ title: socket === null ? null : titleOf(socket, own), slots: own.map(mapped) }));
}
