import type { Summary } from "../browser.js";
import { type Chart, type Concern, outlineOf } from "../fleet/summary/outline.js";
import { counted } from "../output/wording.js";
import { button, disclosure, element, jsonText, mostShown, restNote, saveButton, section } from "./elements.js";
import { machineTable, type NamedMachine } from "./machine-table.js";

/** Shows the machine of this name. */
type Choose = (name: string) => void;

/** A concern with so few machines is shown open. */
const mostOpen = 10;

function chartView({ title, bars, rest }: Chart): HTMLElement {
  const max = bars[0]?.count ?? 1;
  const lines = bars.map(({ label, count }) => {
    const bar = Object.assign(element("meter", ""), { max, value: count, ariaHidden: "true" });
    return element("li", "", element("b", "", `${count}`), bar, element("span", "", label));
  });
  return section(title, element("ul", "bars", ...lines), ...(rest ? [element("p", "quiet", `and ${rest}`)] : []));
}

function entryView({ message, machines }: Concern["entries"][number], choose: Choose): HTMLElement {
  const names = machines.slice(0, mostShown).map((name) => button("", () => choose(name), name));
  return element("div", "", element("p", "", message), element("div", "row", ...names), ...restNote(machines.length));
}

function concernView({ title, machineCount, entries }: Concern, choose: Choose): HTMLElement {
  const head = element("summary", "", element("b", "warning", title), ` ${counted(machineCount, "machine")}`);
  const content = () => [
    element("div", "repeats", ...entries.slice(0, mostShown).map((entry) => entryView(entry, choose))),
    ...restNote(entries.length),
  ];
  return disclosure(head, content, machineCount <= mostOpen);
}

export function summaryView(summary: Summary, machines: readonly NamedMachine[], choose: Choose): HTMLElement {
  const { headline, charts, concerns } = outlineOf(summary);
  const attention = concerns.map((concern) => concernView(concern, choose));
  const nothing = element("p", "quiet", "Nothing needs attention.");
  return element(
    "div",
    "",
    section(headline, attention.length > 0 ? element("div", "attention", ...attention) : nothing),
    machineTable(machines, choose),
    element("div", "charts", ...charts.map(chartView)),
    element(
      "div",
      "row",
      saveButton("Save JSON", "smbios-summary.json", () => jsonText(summary)),
    ),
  );
}
