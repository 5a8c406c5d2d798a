import { didYouMean } from "../output/suggestions.js";

// Not every caller has TypeScript. A mistake in a call is named here, before it can turn into a wrong answer.

export const isObjectOrArray = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** What a wrong value is, for a message. */
export function described(value: unknown): string {
  if (!isObjectOrArray(value)) return value === undefined || value === null ? `${value}` : `a ${typeof value}`;
  if (typeof value.then === "function") return "a Promise; await it first";
  const name = value.constructor?.name ?? "Object";
  return `${/^[AEIO]/.test(name) ? "an" : "a"} ${name}`;
}

export function requireChoice(what: string, given: unknown, choices: readonly string[]): void {
  if (typeof given !== "string") throw new TypeError(`The ${what} must be a string, not ${described(given)}`);
  if (choices.includes(given)) return;
  const all = choices.length > 10 ? "" : `; the choices are ${choices.join(", ")}`;
  throw new RangeError(`"${given}" is no ${what}${didYouMean(given, choices) || all}`);
}
