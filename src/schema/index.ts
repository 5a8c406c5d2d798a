import type { Schema } from "../fields/schema.js";
import { documentSchema, structureLineSchema, valuesSchema } from "./document.js";
import type { SchemaName } from "./names.js";

/** Makes each published schema. The files in `schema/` are their output. */
export const schemas: Record<SchemaName, () => Schema> = {
  document: documentSchema,
  structure: structureLineSchema,
  values: valuesSchema,
};
