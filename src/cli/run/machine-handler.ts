import type { Inventory } from "../../machine/inventory.js";
import type { Snapshot } from "../../machine/snapshot.js";
import type { CompleteFacts } from "../../schema/complete.js";
import type { InputError } from "../../table/errors.js";
import type { Flags } from "../arguments/parse.js";

export type Tally = Record<string, number>;

/** Where the work on one input puts its results. */
export interface Sink {
  print(text: string | Uint8Array): void;
  /** One line for standard error. */
  warn(message: string): void;
  fail(code: number): void;
  count(name: string, amount: number): void;
  /** Hands a small plain value to `gather` of the main thread's handler, in the order of the inputs. */
  keep(value: unknown): void;
}

/** What a command does with each machine. Every thread of a large run has its own. */
export interface MachineHandler {
  /** `name` is what messages call the input. An `InputError` that it throws is reported like any other. */
  each(snapshot: Snapshot, sink: Sink, name: string): void;
  /** Whether an input that cannot be read is no failure, since `unreadable` answers for it. */
  readonly neverFails?: boolean;
  /** Whether the exit code is the answer, so that a closed pipe must not end the run. */
  readonly givesVerdict?: boolean;
  /** For formats that list an input that could not be read. */
  unreadable?(name: string, error: InputError, sink: Sink): void;
  /** Takes what any thread gave to `keep`, for `tail` to print. */
  gather?(value: unknown): void;
  /** Work that must wait until every input has been seen. */
  end?(sink: Sink): void;
  /** Warnings on the command line, which are printed once for the run. */
  readonly warnings?: readonly string[];
  /** What stands before the first thing printed, between any two, and after the last. */
  readonly head?: string;
  readonly separator?: string;
  tail?(tally: Tally): string;
}

/** A handler that is given each machine's facts, and not its snapshot. */
export interface FactsOutput extends Omit<MachineHandler, "each"> {
  each(machine: { facts: CompleteFacts; inventory: Inventory }, sink: Sink, name: string): void;
}

/** All that a thread needs to make a handler. It is copied to each, so it holds plain data only. */
export interface Settings {
  command: "decode" | "facts" | "check";
  flags: Flags;
  /** Whether standard output is a terminal. */
  terminal: boolean;
  /** The name of the only input, which output need not repeat. */
  soleNames?: readonly string[];
  /** The content of the files that options name, read once since they may be pipes. */
  files: Record<string, string>;
}
