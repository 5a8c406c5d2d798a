import { existsSync } from "node:fs";
import { nearest } from "../../output/suggestions.js";
import { invalidChoice, UsageError } from "../terminal/exit-codes.js";
import {
  type CommandName,
  commands,
  invocationOf,
  type OptionName,
  type OptionSpec,
  options,
  optionsOf,
  subcommands,
} from "./options.js";
import { expandWildcards } from "./wildcards.js";

type ValueOf<Spec> = Spec extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Spec extends { argument: string }
    ? string
    : true;

export type Flags = {
  [Name in OptionName]?: (typeof options)[Name] extends { repeats: true }
    ? ValueOf<(typeof options)[Name]>[]
    : ValueOf<(typeof options)[Name]>;
};

export interface Arguments {
  command: CommandName;
  flags: Flags;
  operands: string[];
}

const specs: Record<string, OptionSpec> = options;

/** The options that start with these letters. The older option wins a tie. */
function startingWith(given: string, names: readonly string[]): string[] {
  if (names.includes(given)) return [given];
  const releaseOf = (name: string) => specs[name]?.since ?? "1.0";
  const started = names.filter((name) => name.startsWith(given));
  const [oldest] = started.map(releaseOf).sort();
  return started.filter((name) => releaseOf(name) === oldest);
}

/** A long option may be cut short for as long as it stays unambiguous. */
function fullName(given: string, names: readonly string[]): string {
  const matches = startingWith(given, names);
  if (matches.length > 1)
    throw new UsageError(`Option --${given} is ambiguous: ${matches.map((name) => `--${name}`).join(", ")}`);
  return matches[0] ?? given;
}

/** A full name to stand in for a shortened option until the command is known, so that its argument is skipped. */
function standInName(given: string): string {
  const matches = startingWith(given, Object.keys(specs));
  return matches.every((name) => specs[name]?.argument) ? (matches[0] ?? given) : given;
}

function tokensOf(args: string[]) {
  // Many runs have no option, and need not wait for Node to compile its parser.
  if (!args.some((word) => word.startsWith("-")))
    return args.map((value, index) => ({ kind: "positional" as const, index, value }));
  const config = Object.entries(specs).map(([name, { short, argument }]) => [
    name,
    { type: argument ? "string" : "boolean", ...(short && { short }) },
  ]);
  const { parseArgs } = process.getBuiltinModule("node:util");
  return parseArgs({ args, options: Object.fromEntries(config), strict: false, allowPositionals: true, tokens: true })
    .tokens;
}

/** The first word before any `--` that is neither an option nor its argument. It may name a command. */
function firstWordOf(args: string[]): { value: string; index: number } | undefined {
  const token = spelledOutTokens(args, standInName).find(({ kind }) => kind !== "option");
  return token?.kind === "positional" ? token : undefined;
}

/** A shortened option is spelled out and the line read again, since it may take the next word. */
function spelledOutTokens(given: string[], spellOut: (name: string) => string) {
  const args = [...given];
  let tokens = tokensOf(args);
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token?.kind !== "option" || !token.rawName.startsWith("--")) continue;
    const name = spellOut(token.name);
    if (name === token.name) continue;
    args[token.index] = args[token.index]?.replace(token.name, name) ?? "";
    tokens = tokensOf(args);
  }
  return tokens;
}

/** `commandIndex` is the place of the command's own word, if it has one. */
function argumentsOf(command: CommandName, args: string[], commandIndex?: number): Arguments {
  const allowed = new Map<string, OptionSpec>(optionsOf(command));
  const flags: Record<string, unknown> = {};
  const operands: string[] = [];
  for (const token of spelledOutTokens(args, (name) => fullName(name, [...allowed.keys()]))) {
    if (token.kind === "positional" && token.index !== commandIndex) operands.push(token.value);
    if (token.kind !== "option") continue;
    const spec = allowed.get(token.name);
    if (!spec) throw invalidOption(token.rawName, command, [...allowed.keys()]);
    const value = checkedValue(token.name, spec, token.value);
    flags[token.name] = spec.repeats ? [flags[token.name] ?? [], value].flat() : value;
  }
  return { command, flags, operands: process.platform === "win32" ? operands.flatMap(expandWildcards) : operands };
}

/** Follows GNU's conventions, as dmidecode does: `-qu`, `-tmemory`, `--type=17`, `--from FILE`, `--`. */
export function parseArguments(args: string[]): Arguments {
  const word = firstWordOf(args);
  if (!word) return argumentsOf("decode", args);
  const named = subcommands.find((name) => name === word.value);
  if (named) return argumentsOf(named, args, word.index);
  if (word.value === "help" && !existsSync("help")) return helpArguments(args[word.index + 1]);
  refuseMistypedCommand(word.value);
  return argumentsOf("decode", args);
}

function helpArguments(topic = "decode"): Arguments {
  if (!Object.hasOwn(commands, topic) && topic !== "help") throw invalidChoice("command", topic, subcommands);
  return { command: (topic === "help" ? "decode" : topic) as CommandName, flags: { help: true }, operands: [] };
}

function invalidOption(given: string, command: CommandName, allowed: readonly string[]): UsageError {
  const [, other] =
    Object.entries(specs).find(([name, { short }]) => given === `--${name}` || given === `-${short}`) ?? [];
  if (other) {
    const uses = other.commands.map((name) => `${invocationOf(name)} ${given}`);
    return new UsageError(`Invalid option: ${given}\nIt works only as: ${uses.join(", ")}`);
  }
  const choices = allowed.map((name) => `--${name}`);
  return invalidChoice("option", given, choices, command === "decode" ? "--help" : `${command} --help`);
}

/** A first word that is neither a command nor a file may be a command that was mistyped. */
function refuseMistypedCommand(word: string): void {
  if (!/^[a-z]{3,12}$/i.test(word) || existsSync(word)) return;
  if (word === "decode")
    throw new UsageError("decode is neither a command nor a file\nDecoding needs no command: dmidecode-json FILE");
  const guess = nearest(word, [...subcommands, "help"]);
  if (guess && Math.abs(guess.length - word.length) <= 2)
    throw new UsageError(`${word} is neither a command nor a file\nDid you mean ${guess}?`);
}

function checkedValue(name: string, { argument, choices }: OptionSpec, value: string | undefined): string | true {
  if (!argument && value !== undefined) throw new UsageError(`Option --${name} takes no argument`);
  if (argument && value === undefined)
    throw new UsageError(`Option --${name} needs an argument: ${choices?.join(", ") ?? argument}`);
  if (choices && value !== undefined && !choices.includes(value))
    throw invalidChoice(`--${name} value`, value, choices);
  return value ?? true;
}
