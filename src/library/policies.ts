import { PolicyError } from "../check/policy/error.js";
import { compiledPolicy, type Policy, requireEffective } from "../check/policy/rule.js";
import type { Profile, Rule } from "../check/rule.js";

export interface PolicyOptions {
  /** Your own demands, by name: each a JSON Schema over the document and its `facts`, as an object or as the text of its file. */
  policies?: Readonly<Record<string, object | string>>;
  /** Is told of a mistyped name in `ignore`, and of a demand in a policy that cannot apply. The default is `console.warn`. */
  onWarning?(message: string): void;
}

/** Compiling takes longer than checking, and a caller mostly has the same policies for many tables. */
let latest = { key: "[]", policies: [] as Policy[] };

/** Gives a policy's error the policy's name. */
function naming<Value>(name: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof PolicyError ? new PolicyError(`policy ${name}: ${error.message}`) : error;
  }
}

export function rulesOfPolicies(
  { policies, onWarning = console.warn }: PolicyOptions,
  profiles?: readonly Profile[],
): Rule[] {
  const named = Object.entries(policies ?? {});
  const key = JSON.stringify(named);
  if (key !== latest.key) {
    const compile = ([name, policy]: [string, object | string]) =>
      naming(name, () => compiledPolicy(name, typeof policy === "string" ? policy : JSON.stringify(policy)));
    latest = { key, policies: named.map(compile) };
  }
  return latest.policies.map((policy, index) => {
    const name = named[index]?.[0] ?? "";
    naming(name, () => requireEffective(policy, profiles));
    for (const warning of policy.warnings) onWarning(`policy ${name}: ${warning}`);
    return policy.rule;
  });
}
