import type { SchemaName } from "./names.js";

/** Ajv's compiled check of one schema. Each is a module of its own, so that a program loads only those that it uses. */
export interface Validator {
  readonly name: SchemaName;
  fits(value: unknown): boolean;
}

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

/** Every output goes through here before it is written or returned. */
export function guarded<Value>({ name, fits }: Validator, value: Value): Value {
  if (!fits(value)) throw new SchemaError(name, value);
  return value;
}
