import type { Layout } from "../fields/declarations.js";
import { decodeText } from "../table/bytes.js";
import { structureLimit, tooManyStructures } from "../table/limits.js";
import { indentOf, labelOf } from "./lines.js";
import { startsNextQuietReport, startsNextReport } from "./next-report.js";
import { readPreambleLine, readWarning } from "./preamble.js";
import { RecordText } from "./record-text.js";
import { Report } from "./report.js";
import { entryNumberIn, titledLayouts } from "./titles.js";

/** `Handle 0x0001, DMI type 1, 27 bytes`. Release 2.6 gave the type and the length a line of their own. */
const handleLine = /^Handle 0x([0-9A-F]{4})(?:, DMI type (\d{1,3}), (\d{1,3}) bytes\.?)?$/i;
const typeLine = /^DMI type (\d{1,3}), (\d{1,3}) bytes\.?$/;
/** `0000: 01 1b 01 00`. dmidecode's port to macOS prints a record's bytes between its handle and its title. */
const rowOfBytes = /^00[0-9A-F]0: +[0-9A-F]{2}(?: +[0-9A-F]{2}){0,15}$/i;
/** `ops@db1:~$ # dmidecode 3.4`. In a firmware string, those words would have a field or a handle as the next line. */
const bannerInLine = /(?<=[^\n])(?=# dmidecode \d{1,3}\.\d[ -~]{0,60}\n(?!Handle )[^\s])/;
/** A run of indented lines, which are fields and no headings. The bound keeps the regular expression's stack small. */
const fieldLines = /(?:\t[ \t]*(?!WARN:|Strings:)[^ \t\n][^\n]*\n){1,1000}/y;
/** `{code}`, or `[root@db1 ~]# exit` */
const fenceOrPrompt = /^(?:```|~~~|\{(?:code|noformat)\}|\[\/code\]|-- $)|^[^ ]{0,80}(?: [^ ]{1,80}\])?[$#%>](?: |$)/;
/** No banner, `Handle` line or title is longer than this. */
const longestHeading = 300;
/** The warnings that are about the record before them, if it has this type. */
const typeOfWarning: Record<string, number> = { length_fixup: 34, overrun: 42 };

/** Cuts clean text into reports and records, by each line's content and, if the text has kept it, its indentation. */
export function splitReports(text: string): Report[] {
  const pieces = text.includes("# dmidecode", 1) ? text.split(bannerInLine) : [text];
  // What stands before the first banner may be no more than a prompt.
  const isPrompt = ({ records, preamble }: Report) => pieces.length > 1 && records.length === 0 && !preamble.release;
  const reports = pieces.flatMap((piece, index) => new Splitter(piece).split(index + 1 < pieces.length));
  return reports.filter((report) => !isPrompt(report));
}

/** Sorts each line into a blank one, a field, a heading or another. A `take` method may say if the line was its kind. */
class Splitter {
  private report = new Report();
  private readonly reports = [this.report];
  /** The record that further lines belong to. */
  private record: RecordText | undefined = undefined;
  /** The blank lines just before the present one. */
  private blanks = 0;
  /** The fewest blank lines that have stood before a field, which is not 0 in a text with double spacing. */
  private fieldGap = Number.POSITIVE_INFINITY;
  /** Lines after the record that are not its own. They are noise, unless more of the report follows. */
  private strays: string[] = [];
  /** What a field's line starts with: a tab, a blank, or nothing where the text has lost its indentation. */
  private readonly fieldStart: string;

  constructor(private readonly text: string) {
    this.fieldStart = /\n([ \t])[ \t]*[A-Z].{0,80}:/.exec(text)?.[1] ?? "";
  }

  split(bannerFollows: boolean): Report[] {
    const { text } = this;
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
      this.takeLine(text.slice(start, end));
      start = this.passFields(end + 1);
    }
    this.finish(text.slice(start), bannerFollows);
    return this.reports;
  }

  /** The record, unless a stray line has ended it. */
  private get open(): RecordText | undefined {
    return this.strays.length === 0 ? this.record : undefined;
  }

  /** The text that stands between the record and the present line. */
  private get between(): string[] {
    const doubtful = this.record?.doubtful;
    if (!doubtful?.afterGap) return this.strays;
    return [...doubtful.lines.filter((line) => !this.isIndented(line)), ...this.strays];
  }

  private isIndented(line: string): boolean {
    return line.startsWith("\t") || line.startsWith(this.fieldStart);
  }

  /** Gives the record the indented lines from this offset on, unread. Returns the offset after them. */
  private passFields(start: number): number {
    const { open, text } = this;
    fieldLines.lastIndex = start;
    if (this.blanks !== 0 || !open || open.isEmpty || open.doubtful || !fieldLines.test(text)) return start;
    open.addLines(text.slice(start, fieldLines.lastIndex));
    this.fieldGap = 0;
    return fieldLines.lastIndex;
  }

  private takeLine(line: string): void {
    const { open } = this;
    const indent = indentOf(line);
    if (indent === line.length && !(this.record?.hasStrings && line.startsWith("\t\t "))) {
      this.blanks++;
      return;
    }
    const words = line.slice(indent).trimEnd();
    if (open?.isEmpty && words.startsWith("00") && rowOfBytes.test(words)) {
      // The blank line after the rows is no gap between the record's lines.
      this.blanks = -1;
      return;
    }
    if (indent > 0 && open && !open.isEmpty) this.takeField(open, line, words);
    else if (line.length > longestHeading || !this.takeHeading(line, words)) this.takeOther(line, words);
    this.blanks = 0;
  }

  private takeField(record: RecordText, line: string, words: string): void {
    const isWarning = words.startsWith("WARN:") && this.takeWarning(words);
    if (!isWarning) this.addLine(record, line);
  }

  private addLine(record: RecordText, line: string): void {
    const isString = record.hasStrings && line.startsWith("\t\t");
    const afterGap = this.blanks > this.fieldGap && !isString;
    this.fieldGap = Math.min(this.fieldGap, this.blanks);
    record.noteDoubt(line, this.isIndented(line), afterGap);
    record.addLine(line, this.blanks);
  }

  private takeHeading(line: string, words: string): boolean {
    return this.takeHandle(words) || this.takeTitle(line, words) || this.takeWarning(words) || this.takePreamble(words);
  }

  private takeHandle(words: string): boolean {
    const match = handleLine.exec(words);
    if (!match) return this.takeType(words);
    const record = new RecordText(Number.parseInt(match[1] ?? "", 16), byteOrNull(match[2]), byteOrNull(match[3]));
    if (startsNextReport(this.report, record, this.between)) this.startReport();
    this.startRecord(record);
    return true;
  }

  private takeType(words: string): boolean {
    const { record } = this;
    const match = record?.type === null && typeLine.exec(words);
    if (match) Object.assign(record, { type: byteOrNull(match[1]), length: byteOrNull(match[2]) });
    return Boolean(match);
  }

  private takeTitle(line: string, words: string): boolean {
    const layouts = titledLayouts(words);
    if (!layouts) return false;
    const record = this.recordTitled(words, layouts);
    record.title ??= words;
    record.layouts = layouts;
    record.doubtful = undefined;
    // Types 10 and 40 repeat the title for each entry, so their reader needs it.
    if (layouts[0]?.shown === "by_entry") record.addLines(`${line}\n`);
    return true;
  }

  /** The record that a title belongs to: the present one, or in a quiet report a new one. */
  private recordTitled(title: string, layouts: readonly Layout[]): RecordText {
    const { open, record, report } = this;
    if (open?.isEmpty) {
      const gap = Math.max(0, this.blanks);
      report.lineGap = report.records.length === 1 ? gap : Math.min(report.lineGap, gap);
      return open;
    }
    if (record?.layouts === layouts && entryNumberIn(title) > 1) return record;
    if (startsNextQuietReport(report, layouts, this.between)) this.startReport();
    return this.startRecord(new RecordText(null, null, null));
  }

  private takeWarning(words: string): boolean {
    const problem = readWarning(words);
    if (!problem) return false;
    const owner = this.record && this.record.type === typeOfWarning[problem.code] ? this.record : this.report;
    owner.problems.push(problem);
    return true;
  }

  private takePreamble(words: string): boolean {
    const facts = readPreambleLine(words);
    if (!facts) return false;
    const { preamble, records } = this.report;
    if (records.length > 0 || (facts.release && preamble.release)) {
      this.startReport();
      // 3.0 could find one table twice, and printed no second banner.
      if (facts.version) this.report.preamble.release = preamble.release;
    }
    Object.assign(this.report.preamble, facts);
    return true;
  }

  private takeOther(line: string, words: string): void {
    const { open, record, report } = this;
    if (open?.isEmpty && mayBeTitle(line)) open.title = words;
    else if (open) this.takeIrregularLine(open, line);
    else if (record) this.strays.push(line);
    else if (report.remarks.length < 100) report.remarks.push(words.slice(0, longestHeading));
  }

  /** A field without its indentation or title, the rest of a wrapped line, a mangled line, or no part of the record. */
  private takeIrregularLine(record: RecordText, line: string): void {
    const { blanks } = this;
    const isFlat = this.fieldStart === "";
    const adjacent = blanks <= this.report.lineGap;
    if (indentOf(line) > 0 || (isFlat && (adjacent || labelOf(line) !== ""))) {
      if (record.isEmpty) this.report.lineGap = blanks;
      this.addLine(record, line);
    } else if (fenceOrPrompt.test(line)) this.strays.push(line);
    else if (adjacent && record.isWrappedAt(line)) record.joinToLastLine(line);
    else if (record.type !== 127 && (adjacent || (isFlat && record.hasStrings))) this.addLine(record, line);
    else this.strays.push(line);
  }

  private startRecord(record: RecordText): RecordText {
    const { open, report } = this;
    if (report.records.length === structureLimit) throw tooManyStructures();
    open?.addBlanks(this.blanks);
    if (open) report.recordGap = Math.min(report.recordGap, this.blanks);
    const message = "A line between the records fits nowhere.";
    for (const line of this.strays) report.problems.push({ code: "unparsed_line", message, raw: decodeText(line) });
    report.records.push(record);
    this.record = record;
    this.strays = [];
    return record;
  }

  /** Since another report follows, what is doubtful at the end of this one may be that one's heading. */
  private endReport(): void {
    this.report.trailer = [...(this.record?.dropDoubtful() ?? []), ...this.strays];
  }

  private startReport(): void {
    this.endReport();
    this.report = new Report();
    this.reports.push(this.report);
    this.record = undefined;
    this.strays = [];
  }

  /** `rest` is what follows the last line feed. */
  private finish(rest: string, bannerFollows: boolean): void {
    const { record } = this;
    const before = record?.lines;
    if (rest.trim() !== "") this.takeLine(rest);
    if (bannerFollows) this.endReport();
    const isFollowed = this.report.trailer.length > 0 || this.strays.length > 0;
    this.report.endsInLine = record === this.record && record?.lines !== before && !isFollowed;
    this.report.endsInHeading = record === this.record && /^H(?:a|an|and|andl|andle|andle 0.*)?\s*$/.test(rest);
    if (this.record) this.record.closed = this.blanks > 0 || isFollowed;
  }
}

const byteOrNull = (digits: string | undefined) => (Number(digits) <= 0xff ? Number(digits) : null);

/** Whether it can be the title of a record that we do not know. */
const mayBeTitle = (line: string) => indentOf(line) === 0 && labelOf(line) === "" && !line.includes("<TRUNCATED>");
