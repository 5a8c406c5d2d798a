import { validators } from "../generated/explaining-validators.js";
import type { SchemaName } from "./names.js";

/** Where a value leaves its schema, and how. */
export interface Violation {
  /** A JSON Pointer into the value. */
  path: string;
  message: string;
}

/** The first place where a value does not fit one of the published schemas, or undefined if it fits. */
export function validate(value: unknown, schema: SchemaName = "document"): Violation | undefined {
  const fits = validators[schema];
  if (fits(value)) return undefined;
  const { instancePath = "", keyword, message = "is not valid", params = {} } = fits.errors?.[0] ?? {};
  if (keyword === "additionalProperties")
    return { path: instancePath, message: `has the unknown key "${params.additionalProperty}"` };
  if (keyword === "discriminator") return { path: `${instancePath}/kind`, message: "is not a known kind" };
  return { path: instancePath, message: keyword === "type" ? message.replaceAll(",", " or ") : message };
}

/** Which of our outputs a value claims to be. */
export function schemaOf(value: unknown): SchemaName {
  if (Array.isArray(value)) return "values";
  const has = (...keys: string[]) => typeof value === "object" && value !== null && keys.some((key) => key in value);
  if (has("structures")) return "document";
  if (has("findings")) return "check";
  if (has("changes")) return "diff";
  if (has("available", "modalias")) return "facts";
  if (has("smbios") && !has("source")) return "named-facts";
  return has("attributes", "kind") ? "structure" : "document";
}
