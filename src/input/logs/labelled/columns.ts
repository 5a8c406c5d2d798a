import { groupBy } from "../../../machine/inventory.js";
import type { LabelledLine } from "./labels.js";

/** What the words of a log's labels stand for. A column is a word's place in the label. */
export interface Columns {
  /** The columns that can tell one run of dmidecode from another. */
  readonly run: readonly number[];
  readonly host: number | undefined;
  /** The columns that name something else, such as the program that wrote the line. */
  readonly program: readonly number[];
}

/** Times, dates, and the names of streams and of a log's levels. */
const saysNothingOfHost =
  /^(?:\d\d?:\d\d.*|\d{2,4}[-/]\d\d?[-/]\d\d.*|\d+\.\d+Z?|[+-]\d{4}|-+|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Mon|Tue|Wed|Thu|Fri|Sat|Sun|UTC|[AP]M|(?:std)?(?:out|err)|[FP]|INFO|DEBUG|NOTICE|WARN(?:ING)?|ERROR|info|debug|notice)$/;

const isField = ({ rest }: LabelledLine) => /^(?: ?\t| {2,})\s*\S/.test(rest.replace(/^\t/, ""));

/** A line number or a process ID takes new values in the middle of a report. A task's number does not. */
function isCounter(column: number, lines: readonly LabelledLine[], recordValues: readonly string[]): boolean {
  const linesByValue = groupBy(lines, ({ words }) => words?.[column]);
  return recordValues.some((value) => {
    const [first, second] = linesByValue.get(value) ?? [];
    return first !== undefined && (second === undefined || isField(first));
  });
}

/** Works out what each column stands for. `recordStarts` are the labelled lines that start a record. */
export function columnsIn(lines: readonly LabelledLine[], recordStarts: readonly LabelledLine[]): Columns {
  const firstLabel = recordStarts[0]?.words ?? [];
  const valuesIn = (column: number) => recordStarts.map(({ words }) => words?.[column] ?? "");
  const hasNames = (column: number) => valuesIn(column).some((value) => /\D/.test(value));
  const differs = (column: number) => new Set(valuesIn(column)).size > 1;

  const run = [...firstLabel.keys()]
    .filter((column) => !valuesIn(column).every((value) => saysNothingOfHost.test(value)))
    .filter((column) => hasNames(column) || !isCounter(column, lines, valuesIn(column)));
  const names = run.filter(hasNames);

  // The host is the word that differs. Where all labels agree, it is the only name, or the one after syslog's time.
  const [firstName = 0] = names;
  const isSyslog = names.length === 2 && /\d\d:\d\d:\d\d/.test(firstLabel[firstName - 1] ?? "");
  const host = names.find(differs) ?? (names.length === 1 || isSyslog ? firstName : run.find(differs));
  return { run, host, program: names.filter((column) => column !== host) };
}

/** The words of a label in these columns, as one string. */
export const keyOf = (words: readonly string[], columns: readonly number[]): string =>
  columns.map((column) => words[column]).join(" ");
