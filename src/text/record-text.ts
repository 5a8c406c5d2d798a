import type { Layout } from "../fields/declarations.js";
import type { Problem } from "../table/diagnostics.js";
import { labelOf, splitLastLine } from "./lines.js";

/** Mail is wrapped at this column or a later one. */
const narrowestWrap = 64;

/** The text of one structure. Its fields are not read yet, since many runs want only a few records. */
export class RecordText {
  title: string | undefined = undefined;
  /** The layouts that have this title. */
  layouts: readonly Layout[] | undefined = undefined;
  /** The lines below the title. Blank ones are kept only among a hex dump's strings, where one can be a string. */
  lines = "";
  hasStrings = false;
  readonly problems: Problem[] = [];
  /** Whether nothing is missing at its end. */
  closed = true;
  /** The line in which the report was cut off. It may hold half a value, so it is not among `lines`. */
  cutLine: string | undefined = undefined;
  /** Its last lines, if they stand apart from the fields, and `lines` without them. */
  doubtful: { lines: string[]; afterGap: boolean; without: string } | undefined = undefined;
  /** `lines` in two parts, so that the last line can be mended without a copy of all. */
  private earlier = "";
  private latest = "";

  /** Without a `Handle` line, as under `--quiet`, the numbers are null. */
  constructor(
    readonly handle: number | null,
    public type: number | null,
    public length: number | null,
  ) {}

  get isEmpty(): boolean {
    return this.title === undefined && this.lines === "";
  }

  /** Adds whole lines, each with its line feed. */
  addLines(lines: string): void {
    this.earlier = this.lines;
    this.latest = lines;
    this.lines += lines;
  }

  addBlanks(count: number): void {
    if (this.hasStrings && count > 0) this.addLines("\n".repeat(count));
  }

  addLine(line: string, blanksBefore: number): void {
    this.addBlanks(blanksBefore);
    this.addLines(`${line}\n`);
    this.hasStrings ||= labelOf(line) === "Strings";
  }

  /** Call before adding a line. Lines after a gap are doubtful, until a field follows without a gap. */
  noteDoubt(line: string, isIndented: boolean, afterGap: boolean): void {
    if (afterGap || !isIndented) this.doubtful ??= { lines: [], afterGap, without: this.lines };
    else if (!this.doubtful?.afterGap) this.doubtful = undefined;
    this.doubtful?.lines.push(line);
  }

  /** Takes the doubtful lines out, and returns them. */
  dropDoubtful(): string[] {
    const { lines = [], without = this.lines } = this.doubtful ?? {};
    this.lines = without;
    this.doubtful = undefined;
    return lines;
  }

  /** Whether the first word of this line would have gone past the margin on the last one. */
  isWrappedAt(line: string): boolean {
    const [, last] = splitLastLine(this.latest);
    if (last === "" || last.length > 1000) return false;
    const width = last.trimEnd().replaceAll("\t", "        ").length;
    return width + 1 + (line.split(" ", 1)[0]?.length ?? 0) > narrowestWrap;
  }

  joinToLastLine(line: string): void {
    this.noteDoubt(line, false, false);
    const [before, last] = splitLastLine(this.latest);
    this.lines = this.earlier + before;
    this.addLines(`${last.trimEnd()} ${line}\n`);
  }
}
