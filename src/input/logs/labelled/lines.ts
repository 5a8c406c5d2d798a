import { inputLimit, tooLargeError } from "../../limits.js";
import type { Unwrapped } from "../../wrappings/wrapping.js";
import { Backlog, copyOf, type LogForm, type LogReader } from "../reading/log.js";
import { hostsIn } from "../reading/node-sets.js";
import { type Columns, columnsIn, keyOf } from "./columns.js";
import { gapBeforeRecord, type LabelledLine, labelPatternIn, splitLabel } from "./labels.js";
import { partsOfWriters, type Writer } from "./writers.js";

/** Sorts the lines by their labels. No line says that a host has finished, so all wait for the end of the log. */
class LineSorter implements LogReader {
  private readonly writers = new Map<string | undefined, Writer>();
  /** A label with a set of hosts stands for several writers. */
  private readonly writersByLabel = new Map<string | undefined, Writer[]>();
  private readonly backlog = new Backlog();
  private unfinishedLine = "";

  /** `onlyMachine` is the first line of one of its records, if the log has just one machine. */
  constructor(
    private readonly pattern: RegExp,
    private readonly columns: Columns,
    private readonly onlyMachine: LabelledLine | undefined,
  ) {}

  read(piece: string): Unwrapped[] {
    if (this.unfinishedLine.length > inputLimit) throw tooLargeError();
    const lines = (this.unfinishedLine + piece).split("\n");
    this.unfinishedLine = lines.pop() ?? "";
    const sorted = new Map<Writer, string[]>();
    for (const written of lines) {
      const line = this.split(written);
      for (const writer of this.writersOf(line, written)) {
        this.backlog.add(line.rest.length + 1);
        writer.gap ??= line.words && gapBeforeRecord(line);
        const own = sorted.get(writer);
        if (own) own.push(line.rest);
        else sorted.set(writer, [line.rest]);
      }
    }
    for (const [writer, own] of sorted) writer.text += [...own, ""].join("\n");
    return [];
  }

  end(): Iterable<Unwrapped> {
    if (this.unfinishedLine !== "") this.read("\n");
    return partsOfWriters([...this.writers.values()]);
  }

  /** If the log has one machine, a line without a label belongs to it: it was wrapped, or lost its start in a paste. */
  private split(written: string): LabelledLine {
    const line = splitLabel(written, this.pattern);
    if (line.words || !this.onlyMachine) return line;
    return { words: this.onlyMachine.words, rest: gapBeforeRecord(this.onlyMachine) + written };
  }

  private writersOf({ words, rest }: LabelledLine, written: string): Writer[] {
    const key = words && keyOf(words, this.columns.run);
    const known = this.writersByLabel.get(key);
    if (known) return known;
    const hasMarks = /[:|\]>]/.test(written.slice(0, written.length - rest.length)) || rest.startsWith("\t");
    const [first = ""] = words ?? [];
    const labels = /[[,]/.test(first) ? hostsIn(first).map((host) => [host]) : [words];
    const writers = labels.map((label) => this.writerOf(label?.map(copyOf), hasMarks));
    this.writersByLabel.set(key && copyOf(key), writers);
    return writers;
  }

  private writerOf(words: readonly string[] | undefined, hasMarks: boolean): Writer {
    const { run, host, program } = this.columns;
    const key = words && keyOf(words, run);
    const writer = this.writers.get(key) ?? {
      host: host === undefined ? undefined : words?.[host],
      program: words && keyOf(words, program),
      hasMarks,
      gap: undefined,
      text: "",
    };
    this.writers.set(key, writer);
    return writer;
  }
}

/**
 * A label before every line, as logs and parallel shells write it: pdsh, clush, Fabric, knife, srun, docker compose,
 * kubectl, GNU parallel or syslog. The lines of many machines may be mixed, so the label's words sort them.
 */
export const labelled: LogForm = (start) => {
  const written = start.replace(/\n$/, "").split("\n");
  const pattern = labelPatternIn(written);
  if (!pattern) return undefined;
  const lines = written.map((line) => splitLabel(line, pattern));
  const allStarts = lines.filter((line) => gapBeforeRecord(line) !== undefined);
  const starts = allStarts.filter(({ words }) => words);
  const [first] = starts;
  // One label alone is a prompt, or the end of a sentence, before the report's first line.
  if (!first || lines.findLast(({ words }) => words) === first) return undefined;

  const columns = columnsIn(lines, starts);
  const runs = new Set(starts.map(({ words = [] }) => keyOf(words, columns.run)));
  const isOneMachine = runs.size === 1 && allStarts.length - starts.length <= 1;
  return new LineSorter(pattern, columns, isOneMachine ? first : undefined);
};
