import { type SchemaName, schemaNames } from "../schema/names.js";
import { validate as violationOf } from "../schema/validate.js";
import type { Violation } from "../schema/violations.js";
import { requireChoice } from "./arguments.js";

/** The first place where a value does not fit one of the published schemas, or undefined if it fits. */
export function validate(value: unknown, schema: SchemaName = "document"): Violation | undefined {
  requireChoice("schema", schema, schemaNames);
  return violationOf(value, schema);
}
