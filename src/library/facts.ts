import { factsOf } from "../facts/facts.js";
import type { InputOptions } from "../input/options.js";
import type { CompleteFacts } from "../schema/complete.js";
import { type Input, snapshotOf } from "./input.js";
import { checkedOptions } from "./options.js";

/** What `dmidecode-json facts` prints for one machine. It throws as `decode` does. */
export function facts(input: Input, options?: InputOptions): CompleteFacts {
  return factsOf(snapshotOf(input, checkedOptions(options)));
}
