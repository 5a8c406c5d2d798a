import type { SchemaError } from "../schema/guard.js";
import { exit } from "./exit.js";
import { messageLine, writeError, writeOut } from "./output.js";
import type { Sink, Tally } from "./task.js";

/** The sink that writes to the real standard streams. */
export class Console implements Sink {
  exitCode: number = exit.done;
  readonly tally: Tally = {};
  private readonly rejected: [name: string, error: Pick<SchemaError, "schema" | "value">][] = [];
  private printed = false;
  private progressShown = false;

  constructor(private readonly separator = "") {}

  print(text: string | Uint8Array): void {
    if (text.length === 0) return;
    this.clearProgress();
    if (this.printed && this.separator) writeOut(this.separator);
    writeOut(text);
    this.printed = true;
  }

  warn(message: string): void {
    this.clearProgress();
    writeError(messageLine(message));
  }

  fail(code: number): void {
    this.exitCode = Math.max(this.exitCode, code);
  }

  count(name: string, amount: number): void {
    this.tally[name] = (this.tally[name] ?? 0) + amount;
  }

  reject(name: string, error: Pick<SchemaError, "schema" | "value">): void {
    this.fail(exit.bug);
    // Each holds a whole document, and the first few tell all that the rest would.
    if (this.rejected.length < 10) this.rejected.push([name, error]);
    else this.warn(`${name}: ${notWritten(error.schema)}`);
  }

  showProgress(text: string): void {
    writeError(`\r${text}\x1b[K`);
    this.progressShown = true;
  }

  /** Says what was wrong with rejected output. The validators that can tell are large, so they are loaded only now. */
  async close(): Promise<number> {
    this.clearProgress();
    for (const [name, { schema, value }] of this.rejected) {
      const violation = (await import("../schema/validate.js")).validate(value, schema);
      this.warn(`${name}: ${notWritten(schema)}: ${violation?.path} ${violation?.message}`);
    }
    return this.exitCode;
  }

  private clearProgress(): void {
    if (this.progressShown) writeError("\r\x1b[K");
    this.progressShown = false;
  }
}

const notWritten = (schema: string) =>
  `internal error, please report it: the output does not fit the ${schema} schema, and was not written`;
