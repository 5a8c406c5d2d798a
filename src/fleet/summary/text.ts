import type { Summary } from "../../generated/summary.js";
import type { Paint } from "../../output/colours.js";
import { visible } from "../../output/escapes.js";
import { counted, folded } from "../../output/wording.js";
import { type Chart, type Concern, outlineOf } from "./outline.js";

const mostLines = 100;
const barWidth = 10;
const mostNames = 4;

interface Page {
  paint: Paint;
  width: number;
}

/** The start of a text that may have any length, such as a firmware string. Only a word wider than the page is cut. */
function clipped(text: string, width: number, lineCount: number): string[] {
  const whole = folded(visible(text), width, "");
  const fits = whole.length <= lineCount && whole.every((line) => line.length <= width);
  if (fits) return whole;
  const lines = folded(visible(text), width - 4, "").slice(0, lineCount);
  return lines.map((line, index) =>
    line.length > width || index === lines.length - 1 ? `${line.slice(0, width - 4)} ...` : line,
  );
}

/** The bars are ASCII, since many servers are seen on a serial console. */
function chartLines({ title, bars, rest }: Chart, digits: number, { paint, width }: Page): string[] {
  const largest = bars[0]?.count ?? 1;
  const labelColumn = 2 + digits + 1 + barWidth + 1;
  const lines = bars.map(({ label, count }) => {
    const bar = "#".repeat(Math.max(1, Math.round((barWidth * count) / largest)));
    const [text] = clipped(label, width - labelColumn, 1);
    return `  ${`${count}`.padStart(digits)} ${paint("cyan", bar.padEnd(barWidth))} ${text}`;
  });
  return [paint("bold", title), ...lines, ...(rest ? [paint("dim", `  and ${rest}`)] : [])];
}

/** As many of the first names as fit on one line. */
function namesLine(names: readonly string[], width: number): string {
  const restAfter = (shown: number) => (shown < names.length ? ` and ${names.length - shown} more` : "");
  for (let shown = Math.min(mostNames, names.length); shown > 1; shown--) {
    const line = visible(names.slice(0, shown).join(", ")) + restAfter(shown);
    if (line.length <= width) return line;
  }
  return clipped(names[0] ?? "", width - restAfter(1).length, 1).join("") + restAfter(1);
}

function concernLines(
  { title, machineCount, entries }: Concern,
  mostEntries: number,
  { paint, width }: Page,
): string[] {
  const lines = entries
    .slice(0, mostEntries)
    .flatMap(({ message, machines }) => [
      ...clipped(message, width - 2, 3).map((line) => `  ${line}`),
      `    ${paint("cyan", namesLine(machines, width - 4))}`,
    ]);
  const hidden = entries.length - mostEntries;
  return [
    ...folded(`${paint("yellow", title)}: ${counted(machineCount, "machine")}`, width),
    ...lines,
    ...(hidden > 0 ? [paint("dim", `  and ${counted(hidden, "more group")}`)] : []),
  ];
}

/** At most 100 lines, whatever the fleet. What needs attention comes last, so that it stays on the screen. */
export function summaryText(summary: Summary, paint: Paint, width: number): string {
  const page = { paint, width };
  const { headline, charts, concerns } = outlineOf(summary);
  const digits = Math.max(...charts.map(({ bars }) => `${bars[0]?.count}`.length));
  const closing =
    concerns.length > 0 ? "With --format json, attention names every machine." : "Nothing needs attention.";

  function linesWith(mostEntries: number): string[] {
    const sections = [
      folded(headline, width, "").map((line) => paint("bold", line)),
      ...charts.map((chart) => chartLines(chart, digits, page)),
      ...concerns.map((concern) => concernLines(concern, mostEntries, page)),
      ...(summary.machines > 0 ? [folded(closing, width, "")] : []),
    ];
    return sections.flatMap((section) => ["", ...section]).slice(1);
  }
  const lines = [3, 2].map(linesWith).find(({ length }) => length <= mostLines) ?? linesWith(1);
  return `${lines.join("\n")}\n`;
}
