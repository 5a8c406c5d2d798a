import { describeInput, noticeText, warningsOn } from "../../input/names.js";
import { opener } from "../../input/open.js";
import type { InputOptions } from "../../input/options.js";
import type { Found, Result } from "../../input/payload.js";
import { finish } from "../../library/finish.js";
import { SchemaError } from "../../schema/guard.js";
import { violationIn } from "../../schema/violations.js";
import { InputError } from "../../table/errors.js";
import { exit } from "../terminal/exit-codes.js";
import type { MachineHandler, Sink } from "./machine-handler.js";

/** Some formats print the input's name, which can be a host's. */
const redactedLabel = "redacted input";

/** Takes what was found through `open` and `finish` to a command's handler. Each thread has one. */
export class Runner {
  private readonly open;

  constructor(
    readonly handler: MachineHandler,
    private readonly options: InputOptions,
  ) {
    this.open = opener(options);
  }

  run(found: Found, sink: Sink): void {
    if ("notice" in found) sink.warn(noticeText(found));
    else for (const result of this.open(found)) this.runOnMachine(result, sink);
  }

  /** Whatever goes wrong with one machine, the others are still done. */
  private runOnMachine(result: Result, sink: Sink): void {
    const label = describeInput(result);
    try {
      const snapshot = finish(result, this.options);
      sink.count("machines", 1);
      if (!this.handler.neverFails) for (const warning of warningsOn(snapshot)) sink.warn(`${label}: ${warning}`);
      this.handler.each(snapshot, sink, this.options.redact ? redactedLabel : label);
    } catch (error) {
      this.report(error, label, sink);
    }
  }

  private report(error: unknown, label: string, sink: Sink): void {
    if (this.handler.neverFails) {
      this.listUnreadable(error instanceof InputError ? error : new InputError("unreadable", `${error}`), label, sink);
    } else if (error instanceof SchemaError) {
      const { path, message } = violationIn(error.value, error.schema);
      sink.warn(
        `${label}: internal error, please report it: ${error.message}, and was not written: ${path} ${message}`,
      );
      sink.fail(exit.bug);
    } else if (error instanceof InputError) {
      sink.warn(`${label}: ${error.message}`);
      sink.fail(exit.unreadable);
      sink.count("unreadable", 1);
      this.listUnreadable(error, label, sink);
    } else throw error;
  }

  /** A message can quote the input, so redacted output gets only the error's code. */
  private listUnreadable(error: InputError, label: string, sink: Sink): void {
    if (this.options.redact)
      this.handler.unreadable?.(redactedLabel, new InputError(error.code, "could not be read"), sink);
    else this.handler.unreadable?.(label, error, sink);
  }
}
