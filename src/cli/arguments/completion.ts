import yargs from "yargs";
import { allKinds } from "../../generated/names.js";
import { schemaNames } from "../../schema/names.js";
import { stringKeywords } from "../../visitors/answers.js";
import { invalidChoice } from "../terminal/exit-codes.js";
import { optionsOf, subcommands } from "./options.js";
import { typeKeywords } from "./selection.js";

// Loading yargs takes longer than decoding a table. So Node's own parser reads the arguments, and yargs is loaded only
// to write completion scripts.

export async function completionScript([
  shell = process.env.SHELL?.endsWith("zsh") ? "zsh" : "bash",
]: string[]): Promise<string> {
  if (shell !== "bash" && shell !== "zsh") throw invalidChoice("shell", shell, ["bash", "zsh"]);
  // yargs takes the shell from the environment.
  process.env.SHELL = shell;
  delete process.env.ZSH_NAME;
  return new Promise((done) => {
    yargs([])
      .scriptName("dmidecode-json")
      .completion("completion")
      .parse(["completion"], {}, (_error, _argv, script) => done(`${script}\n`));
  });
}

/** The completions of the last word. If there are none, the shell offers file names. */
export async function completionsFor(words: string[]): Promise<string> {
  const command = subcommands.find((word) => words.slice(0, -1).includes(word)) ?? "decode";
  const current = words.at(-1) ?? "";
  const previous = words.at(-2);
  const available = optionsOf(command);
  const [name, spec] =
    available.find(([long, { short }]) => previous === `--${long}` || previous === `-${short}`) ?? [];

  function candidates(): readonly string[] {
    if (name === "string") return Object.keys(stringKeywords);
    if (name === "type") return [...new Set([...Object.keys(typeKeywords), ...allKinds])];
    if (spec?.argument) return spec.choices ?? [];
    if (current.startsWith("-")) return available.map(([long]) => `--${long}`);
    if (command === "schema") return schemaNames;
    return words.length <= 2 && current !== "" ? subcommands : [];
  }
  return candidates()
    .filter((word) => word.startsWith(current))
    .map((word) => `${word}\n`)
    .join("");
}
