import { policyRule } from "../check/policy/rule.js";
import { PolicyError } from "../check/policy/error.js";
import type { Rule } from "../check/rule.js";

export interface PolicyOptions {
  /** Your own demands, by name: each a JSON Schema over the document, as an object or as the text of its file. */
  policies?: Readonly<Record<string, object | string>>;
  /** Is told of a mistyped name in `ignore`, and of a demand in a policy that cannot apply. The default is `console.warn`. */
  onWarning?(message: string): void;
}

/** Compiling takes longer than checking, and a caller mostly has the same policies for many tables. */
let latest = { key: "[]", rules: [] as Rule[], warnings: [] as string[] };

function compiled(name: string, policy: object | string, warnings: string[]): Rule {
  try {
    const text = typeof policy === "string" ? policy : JSON.stringify(policy);
    return policyRule(name, text, (message) => warnings.push(`policy ${name}: ${message}`));
  } catch (error) {
    throw error instanceof PolicyError ? new PolicyError(`policy ${name}: ${error.message}`) : error;
  }
}

export function rulesOfPolicies({ policies, onWarning = console.warn }: PolicyOptions): Rule[] {
  const named = Object.entries(policies ?? {});
  const key = JSON.stringify(named);
  if (key !== latest.key) {
    const warnings: string[] = [];
    latest = { key, warnings, rules: named.map(([name, policy]) => compiled(name, policy, warnings)) };
  }
  for (const warning of latest.warnings) onWarning(warning);
  return latest.rules;
}
