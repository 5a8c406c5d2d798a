import { severities } from "../check/baseline.js";
import { profiles } from "../check/rule.js";
import { inputFormats } from "../input/options.js";
import { described, isObjectOrArray, requireChoice } from "./arguments.js";

const optionTypes: Record<string, string> = {
  ...Object.fromEntries(["quirks", "raw", "redact", "sysfs", "policyOnly"].map((name) => [name, "a boolean"])),
  ...Object.fromEntries(
    ["inputFormat", "smbiosVersion", "path", "failOn", "sysroot", "devMem"].map((name) => [name, "a string"]),
  ),
  ...Object.fromEntries(["onError", "onWarning"].map((name) => [name, "a function"])),
  ...Object.fromEntries(["profiles", "ignore"].map((name) => [name, "an Array"])),
  ...Object.fromEntries(["baseline", "policies"].map((name) => [name, "an Object"])),
  timeLimit: "a number",
};
/** The names that the command line has for the same options. */
const commandNames: Partial<Record<string, string>> = { profile: "profiles", policy: "policies" };

function requireKnown(name: string, value: unknown): void {
  const wanted = optionTypes[name];
  if (wanted && described(value) !== wanted)
    throw new TypeError(`The option ${name} must be ${wanted}, not ${described(value)}`);
  // Callers may keep keys of their own in the same object, so only a respelling of one of ours is refused.
  const letters = (text: string) => text.toLowerCase().replace(/[-_]/g, "");
  const meant = commandNames[name] ?? Object.keys(optionTypes).find((known) => letters(known) === letters(name));
  if (!wanted && meant) throw new TypeError(`There is no option ${name}; did you mean ${meant}?`);
}

/** The same options, if each has its type and one of its choices. `Array.map` passes an index in their place. */
export function checkedOptions<Options extends object>(options: Options | undefined): Partial<Options> {
  if (options === undefined || typeof options === "number") return {};
  if (!isObjectOrArray(options)) throw new TypeError(`The options must be an object, not ${described(options)}`);
  for (const [name, value] of Object.entries(options))
    if (value !== undefined && value !== null) requireKnown(name, value);
  if (options.inputFormat) requireChoice("input format", options.inputFormat, inputFormats);
  if (options.failOn) requireChoice("severity", options.failOn, severities);
  for (const profile of (options.profiles ?? []) as unknown[]) requireChoice("profile", profile, profiles);
  return options;
}
