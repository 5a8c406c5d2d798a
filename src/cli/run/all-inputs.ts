import { find } from "../../input/find.js";
import { openMachine } from "../../input/live/machine.js";
import { inputOptionsOf, machineOptionsOf } from "../arguments/input-options.js";
import type { Arguments, Flags } from "../arguments/parse.js";
import { createHandler } from "../commands/handlers.js";
import { Console } from "../terminal/console.js";
import { UsageError } from "../terminal/exit-codes.js";
import {
  allPaths,
  impliesStandardInput,
  namedInputs,
  onlyInput,
  optionForOneInput,
  warnOfIdleOptions,
} from "./input-list.js";
import type { Settings } from "./machine-handler.js";
import { Runner } from "./runner.js";
import { Pool } from "./threads/pool.js";

function jobsOf({ jobs }: Flags): number | undefined {
  if (jobs === undefined) return undefined;
  if (!/^[1-9]\d{0,3}$/.test(jobs)) throw new UsageError(`Invalid number of jobs: ${jobs}\nGive a number from 1`);
  return Number(jobs);
}

/** The paths to read. Undefined if this machine is meant. */
async function pathsOf(args: Arguments, sink: Console): Promise<Iterable<string> | undefined> {
  const named = namedInputs(args);
  if (!named) return (await impliesStandardInput(args.flags, sink)) ? ["-"] : undefined;
  warnOfIdleOptions(args.flags, sink);
  return allPaths(named, args.flags["files-from"], sink);
}

/** Runs a command's handler on each input, in order, and gives the exit code. */
export async function runOnInputs(args: Arguments, settings: Settings): Promise<number> {
  const { flags } = args;
  const options = inputOptionsOf(flags);
  const jobs = jobsOf(flags);
  const handler = await createHandler(settings);
  const runner = new Runner(handler, options);
  const sink = new Console(handler);
  for (const warning of handler.warnings ?? []) sink.warn(warning);

  const paths = await pathsOf(args, sink);
  const soleOption = optionForOneInput(flags);
  const inputs = paths && (soleOption ? await onlyInput([...paths], soleOption, options) : find(paths, options));
  if (handler.head) sink.write(handler.head);
  if (inputs) await new Pool({ settings, runner, sink, jobs: soleOption ? 1 : jobs }).runAll(inputs);
  else runner.run(openMachine(machineOptionsOf(flags)), sink);

  const wasInputImplied = paths && !namedInputs(args);
  if (wasInputImplied && !sink.tally.machines)
    sink.warn("standard input was read because no input was named; to read this machine, give --live");
  handler.end?.(sink);
  if (handler.tail) sink.write(handler.tail(sink.tally));
  return sink.close();
}
