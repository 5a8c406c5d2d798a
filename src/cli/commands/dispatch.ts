import { PolicyError } from "../../check/policy/error.js";
import { visible } from "../../output/escapes.js";
import { type Arguments, parseArguments } from "../arguments/parse.js";
import { asDmidecode, isCalledDmidecode } from "../arguments/program-name.js";
import { runOnInputs } from "../run/all-inputs.js";
import { soleNamesOf } from "../run/input-list.js";
import { imitatedRelease, programVersion } from "../start/version.js";
import { exit, UsageError } from "../terminal/exit-codes.js";
import { isTerminal, messageLine, OutputError, writeError, writeOut } from "../terminal/streams.js";
import { pageWidthFor } from "../terminal/width.js";
import { keywordList } from "./strings.js";

function print(text: string): number {
  writeOut(text);
  return exit.done;
}

async function dispatch(args: Arguments): Promise<number> {
  const { command, flags } = args;
  if (flags.help) return print((await import("../arguments/help.js")).helpFor(command, pageWidthFor(isTerminal(1))));
  if (flags.version) return print(`${isCalledDmidecode() ? imitatedRelease : programVersion}\n`);
  const terminal = isTerminal(1);
  switch (command) {
    case "completion":
      return print(await (await import("../arguments/completion.js")).completionScript(args.operands));
    case "schema":
      return print((await import("./schema.js")).schemaText(args.operands));
    case "validate":
      return (await import("./validate.js")).runValidate(args.operands);
    case "diff":
      return (await import("./diff.js")).runDiff(args, terminal);
    case "check": {
      const { readNamedFiles, ruleList } = await import("./check.js");
      if (flags["list-rules"]) return print(ruleList(flags, terminal));
      return runOnInputs(args, { command, flags, terminal, files: readNamedFiles(flags) });
    }
    default:
      if (flags["list-strings"] || flags["list-types"]) return print(keywordList({ flags, terminal }));
      return runOnInputs(args, { command, flags, terminal, soleNames: soleNamesOf(args), files: {} });
  }
}

function report(error: unknown): number {
  if (error instanceof UsageError || error instanceof PolicyError) {
    const [first = "", ...rest] = error.message.split("\n");
    writeError(messageLine(first) + rest.map((line) => `${visible(line)}\n`).join(""));
    return exit.usage;
  }
  if (error instanceof OutputError) {
    if (!error.closed) writeError(messageLine(`standard output: ${error.message}`));
    return error.closed ? exit.done : exit.unreadable;
  }
  writeError(messageLine(`internal error, please report it: ${error instanceof Error ? error.message : error}`));
  return exit.bug;
}

export async function main(argv: string[]): Promise<number> {
  try {
    if (argv[0] === "--get-yargs-completions")
      return print(await (await import("../arguments/completion.js")).completionsFor(argv.slice(1)));
    const args = parseArguments(argv);
    return await dispatch(isCalledDmidecode() ? asDmidecode(args) : args);
  } catch (error) {
    return report(error);
  }
}
