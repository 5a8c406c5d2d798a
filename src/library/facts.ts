import { factsOf } from "../facts/facts.js";
import type { Facts } from "../generated/facts.js";
import type { InputOptions } from "../input/options.js";
import { checkedOptions } from "./arguments.js";
import { type Input, machineIn } from "./input.js";

/** What `dmidecode-json facts` prints for one machine. It throws as `decode` does. */
export function facts(input: Input, options?: InputOptions): Facts {
  return factsOf(machineIn(input, checkedOptions(options)));
}
