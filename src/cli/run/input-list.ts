import { find } from "../../input/find.js";
import { displayName } from "../../input/names.js";
import type { InputOptions } from "../../input/options.js";
import { pathsListedIn } from "../../input/path-lists.js";
import type { Found } from "../../input/payload.js";
import { asInputError } from "../../input/system-errors.js";
import type { Arguments, Flags } from "../arguments/parse.js";
import { exit, UsageError } from "../terminal/exit-codes.js";
import type { Sink } from "./machine-handler.js";
import { offerOfStandardInput } from "./piped-input.js";

/** The paths on the command line. Undefined if it names no input at all. */
export function namedInputs({ flags, operands }: Arguments): string[] | undefined {
  const named = [...(flags["from-dump"] === undefined ? [] : [flags["from-dump"]]), ...operands];
  if ([...named, flags["files-from"]].filter((path) => path === "-").length > 1)
    throw new UsageError("Standard input can be read only once");
  if (named.length === 0 && flags["files-from"] === undefined) return undefined;
  if (flags.live) throw new UsageError("Option --live reads this machine, so no other input can be named");
  return named;
}

/** Warns of the options for reading this machine, which do nothing for a named input. */
export function warnOfIdleOptions(flags: Flags, sink: Sink): void {
  for (const option of ["sysroot", "dev-mem", "no-sysfs"] as const)
    if (flags[option] !== undefined)
      sink.warn(`--${option} is ignored, since it is for this machine and an input is named`);
}

/** Whether a command line without an input means standard input, rather than this machine. */
export async function impliesStandardInput(flags: Flags, sink: Sink): Promise<boolean> {
  // A tool that gathers facts may leave us a pipe that it never writes to or closes.
  if ((flags.live ?? flags.for ?? flags.sysroot ?? flags["dev-mem"] ?? flags["no-sysfs"]) !== undefined) return false;
  const offer = await offerOfStandardInput(() =>
    sink.warn("still waiting for standard input; to read this machine instead, give --live"),
  );
  if (offer === "empty_pipe")
    sink.warn("standard input is an empty pipe, so this machine is read; give --live for that, or - for the pipe");
  return offer === "input";
}

export function* allPaths(named: readonly string[], list: string | undefined, sink: Sink): Generator<string> {
  yield* named;
  if (list === undefined) return;
  try {
    for (const path of pathsListedIn(list)) yield path === "-" ? "./-" : path;
  } catch (error) {
    sink.warn(`${displayName(list)}: ${asInputError(error).message}`);
    sink.fail(exit.unreadable);
  }
}

/** The name of the only input, which output need not repeat. The machines inside an input have longer names. */
export function soleNamesOf(args: Arguments): string[] {
  const named = namedInputs(args);
  if (!named) return [displayName(null), displayName("-")];
  return named.length === 1 && args.flags["files-from"] === undefined ? named.map(displayName) : [];
}

/** The option that makes sense for one input only, if one is given. */
export function optionForOneInput(flags: Flags): string | undefined {
  const name = (["dump-bin", "dump-table", "for"] as const).find((option) => flags[option] !== undefined);
  return name && `--${name}`;
}

/** All that was found, if it comes from one file. Nothing may be written before that is known. */
export async function onlyInput(paths: string[], option: string, options: InputOptions): Promise<Found[]> {
  const refusal = new UsageError(`Option ${option} takes one input`);
  if (paths.length > 1) throw refusal;
  const all: Found[] = [];
  for await (const found of find(paths, options)) {
    if (all[0] && all[0].origin.path !== found.origin.path) throw refusal;
    all.push(found);
  }
  return all;
}
