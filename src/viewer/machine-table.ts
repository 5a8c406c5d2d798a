import type { Facts } from "../browser.js";
import { sizeText } from "../facts/memory/memory.js";
import { familyPhrase, list } from "../facts/overview/phrases.js";
import { machineColumns } from "../fleet/columns.js";
import { compareVersions } from "../machine/versions.js";
import { cellsOf, csvLine, headOf } from "../output/csv.js";
import { counted } from "../output/wording.js";
import { button, element, matching, mostShown, restNote, saveButton, searchBox, section } from "./elements.js";

export interface NamedMachine {
  name: string;
  facts: Facts;
}

type Value = string | number | null | undefined;

interface TableColumn {
  title: string;
  read(machine: NamedMachine): Value;
  /** Only a column of numbers has it. */
  numberText?(value: number): string;
}

const columns: readonly TableColumn[] = [
  { title: "Name", read: ({ name }) => name },
  { title: "Maker", read: ({ facts }) => facts.system.manufacturer_name },
  { title: "Model", read: ({ facts }) => facts.system.model },
  { title: "Serial number", read: ({ facts }) => facts.system.serial_number },
  {
    title: "Processor",
    read: ({ facts: { processors } }) => list(...processors.models) || familyPhrase(processors),
  },
  { title: "Cores", read: ({ facts }) => facts.processors.cores, numberText: String },
  { title: "Memory", read: ({ facts }) => facts.memory.total_bytes, numberText: sizeText },
  { title: "Free slots", read: ({ facts }) => facts.memory.slots_free, numberText: String },
  { title: "Firmware", read: ({ facts }) => facts.firmware.release },
];

const classOf = ({ numberText }: TableColumn) => (numberText ? "number" : "");

function cellText(column: TableColumn, machine: NamedMachine): string {
  const value = column.read(machine) ?? "";
  return typeof value === "number" && column.numberText ? column.numberText(value) : `${value}`;
}

/** What is not known comes last in both directions. */
function compare(first: Value, second: Value, direction: number): number {
  const [isFirstKnown, isSecondKnown] = [first, second].map((value) => value !== null && value !== undefined);
  if (!isFirstKnown || !isSecondKnown) return Number(isSecondKnown) - Number(isFirstKnown);
  return direction * compareVersions(`${first}`, `${second}`);
}

function rowView(machine: NamedMachine, choose: (name: string) => void): HTMLElement {
  const cells = columns.slice(1).map((column) => element("td", classOf(column), cellText(column, machine)));
  // The button is for the keyboard. Its click reaches the row like any other.
  const head = Object.assign(element("th", "", element("button", "", machine.name)), { scope: "row" });
  return Object.assign(element("tr", "", head, ...cells), { onclick: () => choose(machine.name) });
}

/** What `facts --format csv` writes for these machines. */
function csvOf(machines: readonly NamedMachine[]): string {
  const csvColumns = machineColumns();
  return headOf(csvColumns) + machines.map(({ facts }) => csvLine(cellsOf(facts, csvColumns))).join("");
}

/** A table that can be searched and sorted. `choose` opens the machine of a row. */
export function machineTable(machines: readonly NamedMachine[], choose: (name: string) => void): HTMLElement {
  const entries = machines.map((machine) => {
    const cells = columns.map((column) => cellText(column, machine));
    return { ...machine, text: cells.join("\n").toLowerCase() };
  });
  const search = searchBox("Search the machines", show);
  const count = Object.assign(element("p", "quiet"), { role: "status" });
  const heads = columns.map(headView);
  const body = element("tbody", "");
  const rest = element("div", "");

  function headView(column: TableColumn): HTMLElement {
    const head = element("th", classOf(column), button("", sort, column.title));
    function sort(): void {
      const direction = head.ariaSort === "ascending" ? -1 : 1;
      for (const other of heads) other.ariaSort = null;
      head.ariaSort = direction === 1 ? "ascending" : "descending";
      entries.sort((first, second) => compare(column.read(first), column.read(second), direction));
      show();
    }
    return head;
  }

  function show(): void {
    const found = matching(entries, search.value);
    count.textContent = `${found.length} of ${counted(entries.length, "machine")}`;
    body.replaceChildren(...found.slice(0, mostShown).map((machine) => rowView(machine, choose)));
    rest.replaceChildren(...restNote(found.length));
  }

  show();
  const save = saveButton("Save these as CSV", "smbios-machines.csv", () => csvOf(matching(entries, search.value)));
  const table = element("table", "", element("thead", "", element("tr", "", ...heads)), body);
  return section("Machines", element("div", "row", search, save), count, element("div", "machines", table), rest);
}
