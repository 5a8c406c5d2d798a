import type { SchemaName } from "./names.js";

/** We made a value that does not fit our own schema. That is a bug in dmidecode-json, and the value is not given out. */
export class SchemaError extends Error {
  override readonly name = "SchemaError";

  constructor(
    readonly schema: SchemaName,
    readonly value: unknown,
  ) {
    super(`the output does not fit the ${schema} schema`);
  }
}

/** Every output goes through here, with the validator that the build compiled from its schema. */
export function guarded<Value>(schema: SchemaName, fits: (value: unknown) => boolean, value: Value): Value {
  if (!fits(value)) throw new SchemaError(schema, value);
  return value;
}
