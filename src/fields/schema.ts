export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

/** An object from outside, of whose keys nothing is known yet. */
export type Unchecked = Readonly<Record<string, unknown>>;

export function isObject(value: Json | undefined): value is JsonObject;
export function isObject(value: unknown): value is Unchecked;
export function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

type TypeName = "string" | "integer" | "number" | "boolean" | "null" | "array" | "object";

/** The part of JSON Schema 2020-12 that our schemas use. */
export interface Schema {
  $schema?: string;
  $id?: string;
  $ref?: string;
  $defs?: Record<string, Schema>;
  title?: string;
  description?: string;
  type?: TypeName | TypeName[];
  const?: Json;
  enum?: Json[];
  pattern?: string;
  minimum?: number;
  maximum?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: boolean | Schema;
  oneOf?: Schema[];
  anyOf?: Schema[];
}

export const described = (description: string, schema: Schema): Schema => ({ description, ...schema });
export const arrayOf = (items: Schema): Schema => ({ type: "array", items });
export const matching = (pattern: string): Schema => ({ type: "string", pattern: `^${pattern}$` });
export const enumOf = (names: Iterable<string>): Schema => ({ type: "string", enum: [...new Set(names)] });
export const hexOf = (digits: number): Schema => matching(`0x[0-9A-F]{${digits}}`);
export const naturalNumber: Schema = { type: "integer", minimum: 0 };
export const boolean: Schema = { type: "boolean" };
export const anyValue: Schema = { type: ["string", "number", "boolean", "null", "array", "object"] };
export const anyString: Schema = { type: "string" };

/** An object with these properties and no others. All are required unless `required` says which. */
export function closedObject(properties: Record<string, Schema>, required = Object.keys(properties)): Schema {
  return { type: "object", properties, ...(required.length > 0 && { required }), additionalProperties: false };
}

export function nullable(schema: Schema): Schema {
  return mergeSchemas(schema, schema.enum ? { type: "null", enum: [null] } : { type: "null" });
}

/** One schema for the values of two that differ only in their types, their names or their properties. */
export function mergeSchemas(first: Schema, second: Schema): Schema {
  const types = [...new Set([first.type ?? [], second.type ?? []].flat())];
  const merged: Schema = { ...second, ...first, type: types.length === 1 ? types[0] : types };
  if (first.enum && second.enum) merged.enum = [...new Set([...first.enum, ...second.enum])];
  if (first.pattern && second.pattern && first.pattern !== second.pattern) {
    merged.pattern = `${first.pattern}|${second.pattern}`;
  }
  if (first.properties && second.properties) {
    const required = first.required?.filter((key) => second.required?.includes(key)) ?? [];
    const { required: _, ...rest } = merged;
    return { ...rest, ...closedObject({ ...first.properties, ...second.properties }, required), type: merged.type };
  }
  return merged;
}
