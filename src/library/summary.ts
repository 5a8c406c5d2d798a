import { type Digest, digestOf } from "../fleet/summary/digest.js";
import { summaryOf } from "../fleet/summary/summary.js";
import type { Facts } from "../generated/facts.js";
import type { Summary } from "../generated/summary.js";
import { validate } from "../schema/validate.js";
import { described, isObjectOrArray } from "./arguments.js";
import { checkedOptions } from "./options.js";

export interface SummaryOptions {
  /** How many inputs gave no facts. It is added to the summary's own count. */
  unreadable?: number;
}

/** What `facts --summary` prints. Facts that are not `available` count as unreadable. */
export function summary(machines: Iterable<Facts>, options?: SummaryOptions): Summary {
  if (!isObjectOrArray(machines) || !(Symbol.iterator in machines))
    throw new TypeError(`summary takes an Array or another iterable of facts, not ${described(machines)}`);
  let unreadable = checkedOptions(options).unreadable ?? 0;
  if (!Number.isInteger(unreadable) || unreadable < 0) throw new TypeError("The option unreadable must be a count");
  const digests: Digest[] = [];
  for (const facts of machines) {
    const violation = validate(facts, "facts");
    if (violation)
      throw new TypeError(`summary takes what facts gives, but ${violation.path || "an item"} ${violation.message}`);
    if (facts.available) digests.push(digestOf(facts));
    else unreadable++;
  }
  return summaryOf(digests, unreadable);
}
