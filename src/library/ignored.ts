import { ignoredPartsOf } from "../check/check.js";
import { allKinds } from "../generated/names.js";
import { allLayouts } from "../printers/layouts.js";
import { attributesOfLayout } from "../schema/attributes.js";

// A mistyped name in `ignore` would leave out nothing, so the command refuses it and the library warns.

/** Throws unless the name is one of the choices. `what` is such as "rule" or "system key". */
export type RequireChoice = (what: string, given: string, choices: readonly string[]) => void;

/** Release 1.1 took any name, so the library tells of a mistyped one and goes on. */
export function warnOfMistyped(
  names: readonly string[],
  requireName: (name: string) => void,
  warn = console.warn,
): void {
  for (const name of names) {
    try {
      requireName(name);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      warn(`ignore: ${error.message}`);
    }
  }
}

/** The kind `*` stands for any. */
function keysOf(kind: string, requireChoice: RequireChoice): string[] {
  if (kind !== "*") requireChoice("kind", kind, allKinds);
  const layouts = allLayouts.filter((layout) => kind === "*" || layout.kind === kind);
  return [...new Set(layouts.flatMap((layout) => Object.keys(attributesOfLayout(layout))))];
}

/** `name` is `RULE`, `RULE:KIND` or `RULE:KIND.KEY`. */
export function requireIgnorableInCheck(name: string, rules: readonly string[], requireChoice: RequireChoice): void {
  const { rule, kind, key } = ignoredPartsOf(name);
  requireChoice("rule", rule, rules);
  if (kind === undefined) return;
  const keys = [...keysOf(kind, requireChoice), "handle", "length", "type"];
  if (key !== undefined) requireChoice(`${kind} key`, key.replace(/\..*/s, ""), keys);
}

/** `name` is `KIND`, `KIND.KEY` or `*.KEY`. */
export function requireIgnorableInDiff(name: string, requireChoice: RequireChoice): void {
  if (name === "smbios" || name === "smbios.version") return;
  const [kind = "", key] = name.split(".");
  const keys = keysOf(kind, requireChoice);
  if (key !== undefined || kind === "*") requireChoice(`${kind} key`, key ?? "", keys);
}
