import type { Ajv } from "ajv";
import ajvFormats from "ajv-formats";
import { compareVersions, seriesOf } from "../../machine/versions.js";

/** v2.10.0 is 2.10. */
const bare = (version: string) => version.replace(/^v(?=\d)/i, "").replace(/(?:\.0+){1,10}$/, "");

/** A version of another series, such as A05 beside 2.10, counts as lower, so that it meets no minimum. */
function compare(version: string, limit: string): number {
  const [own, other] = [bare(version), bare(limit)];
  return seriesOf(own) === seriesOf(other) ? compareVersions(own, other) : -1;
}

/** The formats of JSON Schema, `formatMinimum` and its siblings, and our format `version`. */
export function addFormats(ajv: Ajv): void {
  ajvFormats.default(ajv);
  ajv.addFormat("version", { type: "string", validate: /\S/, compare });
}
