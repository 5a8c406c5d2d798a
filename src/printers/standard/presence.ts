import type { Codec } from "../../fields/codec.js";
import { either } from "../../fields/codecs/booleans.js";
import { cases, constant, packed } from "../../fields/codecs/composites.js";

/** A line such as `Populated, Enabled` or `Unpopulated`: whether something is there and, if so, its state. */
export function presenceWithState(bit: number, [there, missing]: [string, string], key: string, state: Codec): Codec {
  const withState = packed(`{${key}}, {state}`, {
    [key]: [0, either(bit, there, missing), "Whether it is there."],
    state: [0, state, "Its state. Null if it is not there."],
  });
  const without = constant(missing, { [key]: false, state: null }, withState.schema);
  return cases([withState, without], (record, offset) => (record.bit(offset, bit) ? withState : without));
}
