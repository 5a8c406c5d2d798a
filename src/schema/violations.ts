import { isObject, type Schema, type Unchecked } from "../fields/schema.js";
import { schemas } from "./index.js";
import type { SchemaName } from "./names.js";

// The compiled validators only say yes or no, since Ajv's code for messages would double their size. Ajv cannot compile
// a schema on the viewer's page, so the reason for a no is found here, in Ajv's order and words.

/** Where a value leaves its schema, and how. */
export interface Violation {
  /** A JSON Pointer into the value. */
  path: string;
  message: string;
}

function isOfType(value: unknown, type: string): boolean {
  if (typeof value === "number")
    return type === "integer" ? Number.isInteger(value) : type === "number" && Number.isFinite(value);
  if (value === null) return type === "null";
  return type === (Array.isArray(value) ? "array" : typeof value);
}

function faultOfObject(value: Unchecked, { required = [], properties = {}, additionalProperties }: Schema) {
  const missing = required.find((key) => value[key] === undefined);
  if (missing !== undefined) return `must have required property '${missing}'`;
  const unknown = Object.keys(value).find((key) => additionalProperties === false && !Object.hasOwn(properties, key));
  return unknown === undefined ? undefined : `has the unknown key "${unknown}"`;
}

/** What is wrong with the value itself, apart from the values inside it. */
function faultOf(value: unknown, schema: Schema): string | undefined {
  const { type, minimum = -Infinity, maximum = Infinity, pattern = "" } = schema;
  const types = [type ?? []].flat();
  if (type && !types.some((name) => isOfType(value, name))) return `must be ${types.join(" or ")}`;
  if (schema.const !== undefined && value !== schema.const) return "must be equal to constant";
  if (schema.enum?.every((name) => name !== value)) return "must be one of the names that the schema lists";
  if (typeof value === "number" && value > maximum) return `must be <= ${maximum}`;
  if (typeof value === "number" && value < minimum) return `must be >= ${minimum}`;
  if (typeof value === "string" && !new RegExp(pattern, "u").test(value)) return `must match pattern "${pattern}"`;
  return isObject(value) ? faultOfObject(value, schema) : undefined;
}

type Definitions = Record<string, Schema>;

/** The variant of an unknown record allows any type, so with its kind and attributes left open it fits them all. */
export const sharedByAllKinds = ({ unknown = {} }: Definitions): Schema => ({
  ...unknown,
  properties: { ...unknown.properties, kind: {}, attributes: {} },
});

function membersOf(value: unknown, { items = {}, properties = {} }: Schema): [key: string, value: unknown, Schema][] {
  if (Array.isArray(value)) return value.map((item, index) => [`${index}`, item, items]);
  const present = Object.keys(properties).filter((key) => isObject(value) && value[key] !== undefined);
  return present.map((key) => [key, (value as Unchecked)[key], properties[key] ?? {}]);
}

function* search(value: unknown, given: Schema, path: string, definitions: Definitions): Generator<Violation> {
  const resolve = (each: Schema) => definitions[each.$ref?.replace("#/$defs/", "") ?? ""] ?? each;
  const { oneOf, anyOf, ...own } = resolve(given);
  const schema = oneOf ? sharedByAllKinds(definitions) : own;
  if (anyOf?.every((form) => !search(value, form, path, definitions).next().done))
    yield { path: "", message: "has none of the schema's forms" };
  const message = faultOf(value, schema);
  if (message) yield { path, message };
  for (const [key, member, inner] of membersOf(value, schema))
    yield* search(member, inner, `${path}/${key}`, definitions);
  if (!oneOf || !isObject(value)) return;
  const variant = oneOf.map(resolve).find(({ properties }) => properties?.kind?.const === value.kind);
  yield* variant
    ? search(value, variant, path, definitions)
    : [{ path: `${path}/kind`, message: "is not a known kind" }];
}

/** The first violation in a value that its validator has refused. */
export function violationIn(value: unknown, name: SchemaName): Violation {
  const schema = schemas[name]();
  return search(value, schema, "", schema.$defs ?? {}).next().value ?? { path: "", message: "is not valid" };
}
