import { factsOf, unavailableFacts } from "../../facts/facts.js";
import type { Facts } from "../../generated/facts.js";
import namedFactsValidator from "../../generated/validators/named-facts.validator.js";
import { toJson } from "../../output/escapes.js";
import { guarded } from "../../schema/guard.js";
import type { MachineHandler } from "../run/machine-handler.js";

/** Puppet turns null into an empty string, which it takes for true. In a list, a null must keep its place. */
function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutNulls(item ?? ""));
  if (typeof value !== "object" || value === null) return value;
  const known = Object.entries(value).filter(([, inner]) => inner !== null);
  return Object.fromEntries(known.map(([key, inner]) => [key, withoutNulls(inner)]));
}

/** `--for`: one value in the form that the tool wants, whatever happens. */
export function toolHandler(tool: string, pretty: boolean): MachineHandler {
  let answer: Facts | undefined;
  function take(facts: Facts, name: string): void {
    answer = answer ? unavailableFacts(`${name}: holds several machines, and --for takes one`) : facts;
  }
  return {
    neverFails: true,
    each: (snapshot, _, name) => take(factsOf(snapshot), name),
    unreadable: (name, error) => take(unavailableFacts(`${name}: ${error.message}`), name),
    tail() {
      const facts = answer ?? unavailableFacts("no input was named");
      // Ansible takes the name from the script's file.
      if (tool === "ansible") return `${toJson(facts, pretty)}\n`;
      return `${toJson(guarded(namedFactsValidator, { smbios: tool === "facter" ? withoutNulls(facts) : facts }), pretty)}\n`;
    },
  };
}
