/** The exit codes. Where several apply, the highest wins. */
export const exit = { done: 0, no: 1, usage: 2, unreadable: 3, bug: 4 } as const;

/** The command line is wrong. The message may have several lines. */
export class UsageError extends Error {}

export function invalidChoice(what: string, given: string, choices: readonly string[]): UsageError {
  return new UsageError(
    `Invalid ${what}: ${given}\nValid ${what}s are:\n${choices.map((choice) => `  ${choice}`).join("\n")}`,
  );
}
