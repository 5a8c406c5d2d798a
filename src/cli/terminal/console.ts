import type { MachineHandler, Sink, Tally } from "../run/machine-handler.js";
import { exit } from "./exit-codes.js";
import { isTerminal, messageLine, OutputError, writeError, writeOut } from "./streams.js";

/** The sink that writes to the real standard streams. */
export class Console implements Sink {
  exitCode: number = exit.done;
  readonly tally: Tally = {};
  private printed = false;
  private hasReaderLeft = false;
  private progressShown = false;
  private readonly started = Date.now();
  private nextProgress = this.started + 1000;

  constructor(private readonly handler: Pick<MachineHandler, "separator" | "gather" | "givesVerdict"> = {}) {}

  print(text: string | Uint8Array): void {
    if (text.length === 0) return;
    this.clearProgress();
    if (this.printed && this.handler.separator) this.write(this.handler.separator);
    this.write(text);
    this.printed = true;
  }

  /** Writes without a separator. A command that gives a verdict goes on when its reader has left. */
  write(text: string | Uint8Array): void {
    if (this.hasReaderLeft) return;
    try {
      writeOut(text);
    } catch (error) {
      if (!(error instanceof OutputError && error.closed && this.handler.givesVerdict)) throw error;
      this.hasReaderLeft = true;
    }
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

  keep(value: unknown): void {
    this.handler.gather?.(value);
  }

  /** On a terminal, a run that lasts more than a second counts its inputs. */
  showProgress(inputs: number): void {
    const now = Date.now();
    if (now < this.nextProgress) return;
    this.nextProgress = now + 200;
    if (inputs < 2 || !isTerminal(2)) return;
    writeError(`\r${inputs} inputs read, ${Math.round((1000 * inputs) / (now - this.started))} a second\x1b[K`);
    this.progressShown = true;
  }

  /** Ends the run's output, and gives its exit code. */
  close(): number {
    this.clearProgress();
    return this.exitCode;
  }

  private clearProgress(): void {
    if (this.progressShown) writeError("\r\x1b[K");
    this.progressShown = false;
  }
}
