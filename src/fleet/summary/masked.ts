import { blanked, uuidText } from "../../machine/replacements.js";

// What people and tools put in place of an identifier before they pass a report on:
// [REMOVED], <filter>, CZ12****, 4c4c4544-xxxx-xxxx, redacted, (hidden)
const mask =
  /^[[<({].*[\]>)}]$|[*#?]{2}|x{4}|\.{3}|\u2026|redact|removed|deleted|masked|hidden|censored|omitted|private|secret|obfusc|anonym|scrubbed|saniti[sz]ed/i;

/** Whether this value stands in for a real one, so that two machines may have it and be different. */
export const isMasked = (value: string): boolean => value === uuidText || value === blanked(value) || mask.test(value);
