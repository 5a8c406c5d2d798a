import { activeRules, checkSnapshot, type CheckOptions as RuleOptions } from "../check/check.js";
import { PolicyError } from "../check/policy/error.js";
import { compiledPolicy, type Policy, requireEffective } from "../check/policy/rule.js";
import type { Rule } from "../check/rule.js";
import { allRules } from "../check/rules/index.js";
import checkValidator from "../generated/validators/check.validator.js";
import type { InputOptions } from "../input/options.js";
import type { CompleteCheckReport } from "../schema/complete.js";
import { requireChoice } from "./arguments.js";
import { requireIgnorableInCheck, warnOfMistyped } from "./ignored.js";
import { type Input, snapshotOf } from "./input.js";
import { checkedOptions } from "./options.js";

export interface CheckOptions extends RuleOptions {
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

function rulesOfPolicies({ policies, profiles, onWarning = console.warn }: CheckOptions): Rule[] {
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

/** What `dmidecode-json check` finds in one table. It throws as `decode` does. */
export function check(input: Input, options?: InputOptions & CheckOptions): CompleteCheckReport {
  const checked = checkedOptions(options);
  if (checked.baseline && !checkValidator.fits(checked.baseline))
    throw new TypeError("The option baseline must be a report that check gave");
  const ruleIds = allRules.map(({ id }) => id);
  // One list of names may serve calls with different policies.
  const ignoredRules = (checked.ignore ?? []).filter((name) => !name.startsWith("policy/"));
  warnOfMistyped(ignoredRules, (name) => requireIgnorableInCheck(name, ruleIds, requireChoice), checked.onWarning);
  const policies = rulesOfPolicies(checked);
  if (checked.policyOnly && activeRules(checked, policies).length === 0)
    throw new TypeError("The option policyOnly leaves nothing to check; give policies");
  return checkSnapshot(snapshotOf(input, checked), checked, policies);
}
