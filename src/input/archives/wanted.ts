import { startsWith } from "../../table/bytes.js";
import { HostError } from "../../table/errors.js";
import { Content } from "../content.js";
import { adviceOn } from "../formats/foreign.js";
import { isFailedRun } from "../formats/refusals.js";
import { inputLimit } from "../limits.js";
import { opener } from "../open.js";
import type { InputOptions } from "../options.js";
import type { Payload, Result } from "../payload.js";
import { isSaved } from "../saved/documents.js";
import { textOfBytes } from "../wrappings/wide-text.js";

const signatures = ["# dmidecode", "_SM_", "_SM3_"];
/** Other programs' JSON can have a key `attributes` or `schema_version` too. */
const ownKey = /"(?:schema_version"\s*:\s*"1\.\d+"\s*,\s*"source|handle)"\s*:/;
const reportLine = /# dmidecode \d|Handle 0x[0-9A-F]{4}, DMI type/;

const isOfMachine = ({ error }: Result) => !error || error instanceof HostError || error.code === "several_reports";

/**
 * Whether a member of an archive holds a machine, or should: one that is damaged, left by a failed run, or packed
 * in a way that we cannot undo, must fail and not be skipped. Of a member beyond the limit, the bytes are only its start.
 */
export function holdsMachine(member: Payload, options: InputOptions): boolean {
  const content = new Content(member.bytes);
  if (signatures.some((signature) => startsWith(member.bytes, signature)) || adviceOn(content)) return true;
  if (content.length > inputLimit)
    return reportLine.test(content.text) || (isSaved(content) && ownKey.test(content.text));
  if (isFailedRun(textOfBytes(member.bytes))) return true;
  const results = opener(options)(member);
  const isDamagedJson = () => results.some(({ error }) => error?.code !== "not_smbios") && ownKey.test(content.text);
  return results.some(isOfMachine) || (isSaved(content) && isDamagedJson());
}
