import { visible } from "../../output/escapes.js";
import { nearest } from "../../output/suggestions.js";

/** The exit codes. Where several apply, the highest wins. */
export const exit = { done: 0, no: 1, usage: 2, unreadable: 3, bug: 4 } as const;

/** By code. The help shows the brief meaning, and the manual adds the detail. */
export const exitMeanings = [
  {
    brief: "The command succeeded.",
    detail:
      "The output may have diagnostics. A closed pipe also ends the run quietly, but check and diff go on to their verdict.",
  },
  { brief: "check or validate failed, diff found a change, or the OEM string does not exist." },
  { brief: "The command line is wrong.", detail: "This includes a broken policy or baseline." },
  {
    brief: "An input could not be read, or the output could not be written.",
    detail: "The other inputs are still processed.",
  },
  {
    brief: "dmidecode-json has a bug.",
    detail: "For example, its output failed the schema check. Such output is not written.",
  },
];

/** The command line is wrong. The message may have several lines. */
export class UsageError extends Error {}

/** At most three lines. `listing` is the command that shows the choices, for where they are too many for one line. */
export function invalidChoice(what: string, given: string, choices: readonly string[], listing = "--help"): UsageError {
  const guess = nearest(given, choices);
  const all = choices.join(", ");
  const lines = [
    `Invalid ${what}: ${visible(given)}`,
    guess && `Did you mean ${guess}?`,
    all.length <= 90 ? `Choices: ${all}` : `For the choices, run: dmidecode-json ${listing}`,
  ];
  return new UsageError(lines.filter(Boolean).join("\n"));
}
