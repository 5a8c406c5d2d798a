import validators from "../generated/validators/all.js";
import type { SchemaName } from "./names.js";
import { type Violation, violationIn } from "./violations.js";

/** The first place where a value does not fit one of the published schemas, or undefined if it fits. */
export const validate = (value: unknown, schema: SchemaName = "document"): Violation | undefined =>
  validators[schema].fits(value) ? undefined : violationIn(value, schema);
