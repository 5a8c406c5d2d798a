export const schemaNames = [
  "document",
  "structure",
  "values",
  "facts",
  "named-facts",
  "row",
  "summary",
  "check",
  "diff",
  "fleet-diff",
] as const;
export type SchemaName = (typeof schemaNames)[number];

/** Which of our outputs a value claims to be. */
export function schemaOf(value: unknown): SchemaName {
  if (Array.isArray(value)) return "values";
  const has = (...keys: string[]) => typeof value === "object" && value !== null && keys.some((key) => key in value);
  if (has("structures")) return "document";
  if (has("findings")) return "check";
  if (has("changes")) return "diff";
  if (has("unchanged")) return "fleet-diff";
  if (has("attention")) return "summary";
  if (has("available", "modalias")) return "facts";
  if (has("system") && !has("firmware")) return "row";
  if (has("smbios") && !has("source")) return "named-facts";
  return has("attributes", "kind") ? "structure" : "document";
}
