import { encodeUtf8 } from "../../../table/bytes.js";
import { HostError } from "../../../table/errors.js";
import { jsonIn } from "../../json-text.js";
import { savedLimit, tooLargeError } from "../../limits.js";
import type { Unwrapped } from "../../wrappings/wrapping.js";
import { failed } from "./answers.js";
import type { LogReader } from "./log.js";

/** The keys, as byte strings, and the indices that lead from the top of a JSON value to one of its members. */
export type Path = readonly (string | number)[];

export interface MemberHandler {
  readonly tool: string;
  /** Whether the member's key is a host's name. */
  isHost(path: Path): boolean;
  member(host: string, value: unknown, path: Path): Unwrapped[];
  /** Gets a line of the tool's own words, which stands between its JSON values. */
  notice?(line: string): Unwrapped[];
  end?(): Unwrapped[];
}

/** A string, perhaps without its end; a new value or a notice in the first column; or a bracket, colon or comma. */
const tokens = /"[^"\\\n]*(?:\\.?[^"\\\n]*){0,100000}"?|(?<=\n)(\{|\[?[A-Za-z].*)|[{}[\]:,]/g;

/** Whether a log starts with an object, or has only notices before one. */
export function startsAsJson(log: string): boolean {
  const first = log.search(/^[ \t]*\{/m);
  return first >= 0 && !/^[ \t]+\S|^Handle 0x/m.test(log.slice(0, first));
}

/** Reads JSON that may be too long to parse as a whole. It follows the brackets, and parses only the hosts' members. */
export class MemberReader implements LogReader {
  private text = "\n";
  private path: (string | number)[] = [];
  private lastString = "";
  /** Where in the text a host's value starts, and how many of its brackets are open. */
  private value: { start: number; depth: number } | undefined;
  private readonly parts: Unwrapped[] = [];

  constructor(private readonly handler: MemberHandler) {}

  read(piece: string): Unwrapped[] {
    if (this.text.length > savedLimit) throw tooLargeError(savedLimit);
    this.text += piece;
    let done = 0;
    for (const { 0: token, 1: inFirstColumn, index } of this.text.matchAll(tokens)) {
      const end = index + token.length;
      // The next piece may hold more of the last token.
      if (end === this.text.length) break;
      if (inFirstColumn) this.takeFirstColumn(token);
      else if (token.startsWith('"')) this.lastString = token;
      else this.takeMark(token, index);
      if (!token.startsWith('"')) done = end;
    }
    // An unfinished value is scanned again from its start.
    this.text = this.text.slice(this.value?.start ?? done);
    this.value &&= { start: 0, depth: 0 };
    return this.parts.splice(0);
  }

  end(): Unwrapped[] {
    const parts = this.read("\n");
    this.abandonValue();
    return [...parts, ...this.parts, ...(this.handler.end?.() ?? [])];
  }

  private takeFirstColumn(token: string): void {
    this.abandonValue();
    if (token === "{") this.path.push("");
    else this.parts.push(...(this.handler.notice?.(token) ?? []));
  }

  private takeMark(mark: string, index: number): void {
    const { value } = this;
    if (value) {
      if ("{[".includes(mark)) value.depth++;
      const isEnd = value.depth === 0 && mark !== ":";
      if ("}]".includes(mark)) value.depth--;
      if (!isEnd) return;
      this.endMember(jsonIn(this.text.slice(value.start, index)));
    }
    this.followPath(mark);
    if (mark === ":" && this.handler.isHost(this.path)) this.value = { start: index + 1, depth: 0 };
  }

  private followPath(mark: string): void {
    const { path } = this;
    const last = path.at(-1);
    if (mark === "{") path.push("");
    else if (mark === "[") path.push(0);
    else if (mark === "}" || mark === "]") path.pop();
    else if (mark === "," && typeof last === "number") path[path.length - 1] = last + 1;
    else if (mark === ":" && typeof last === "string") path[path.length - 1] = encodeUtf8(`${jsonIn(this.lastString)}`);
  }

  /** `value` is undefined where the member is no JSON. */
  private endMember(value: unknown): void {
    const host = `${this.path.at(-1)}`;
    if (value === undefined) this.parts.push(failed(host, `${this.handler.tool}'s JSON is cut short or damaged`));
    else this.parts.push(...this.handler.member(host, value, this.path));
    this.value = undefined;
  }

  /** Brackets that are still open here mean that hosts may be missing. */
  private abandonValue(): void {
    if (this.value) this.endMember(undefined);
    else if (this.path.length > 0)
      this.parts.push({ content: new HostError("unreadable", `is ${this.handler.tool}'s JSON, cut short or damaged`) });
    this.path = [];
  }
}
