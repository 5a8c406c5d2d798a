import { readdirSync } from "node:fs";
import { statOf } from "../../input/descriptors.js";

// A Unix shell expands wildcards before it starts a program. Windows leaves that to the program.

const hasWildcard = (part: string) => /[*?]/.test(part);

/** As on Windows, case is ignored, `*.*` matches every name, and brackets are ordinary characters. */
function patternOf(part: string): RegExp {
  const escaped = (part === "*.*" ? "*" : part).replace(/[$()+.[\]^{|}]/g, "\\$&");
  return new RegExp(`^${escaped.replaceAll("?", ".").replace(/\*+/g, ".*")}$`, "isu");
}

/** The paths below `prefix` that match the remaining parts, which are names and separators by turns. */
function matchesBelow(prefix: string, [part, ...rest]: string[]): string[] {
  if (part === undefined) return statOf(prefix) ? [prefix] : [];
  if (!hasWildcard(part)) return matchesBelow(prefix + part, rest);
  if (!statOf(prefix || ".")?.isDirectory()) return [];
  const pattern = patternOf(part);
  const names = readdirSync(prefix || ".").filter((name) => pattern.test(name));
  return names.sort().flatMap((name) => matchesBelow(prefix + name, rest));
}

/** The paths that an operand stands for. Where it cannot be expanded it stays, and opening it says that it is no file. */
export function expandWildcards(operand: string): string[] {
  // The question mark in the prefix of a long path, `\\?\`, is no wildcard.
  const [, root = "", path = ""] = /^((?:\\\\\?\\)?(?:[A-Za-z]:)?)(.*)$/s.exec(operand) ?? [];
  if (!hasWildcard(path)) return [operand];
  try {
    const matches = matchesBelow(root, path.split(/([\\/])/));
    return matches.length > 0 ? matches : [operand];
  } catch {
    return [operand];
  }
}
