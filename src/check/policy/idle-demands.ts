import type { Json, Schema } from "../../fields/schema.js";
import { isObject } from "../../input/json-text.js";
import { didYouMean } from "../../output/suggestions.js";
import { allKinds } from "../../printers/layouts.js";
import { documentSchema } from "../../schema/document.js";

/** Every key that a schema of ours allows, at any depth. */
function keysIn({ properties = {}, $defs = {}, items }: Schema): string[] {
  const inner = [...Object.values(properties), ...Object.values($defs)];
  if (items) inner.push(items);
  return [...Object.keys(properties), ...inner.flatMap(keysIn)];
}

/** The strings of a keyword's value, which may be one value or a list. */
const namesIn = (value: unknown) => [value].flat().filter((name) => typeof name === "string");

/** The kinds that a schema for the key `kind` names, under `not` and `anyOf` too. */
function kindsIn(schema: unknown): string[] {
  if (Array.isArray(schema)) return schema.flatMap(kindsIn);
  if (!isObject(schema)) return [];
  return [
    ...namesIn(schema.const),
    ...namesIn(schema.enum),
    ...["not", "anyOf", "oneOf", "allOf"].flatMap((word) => kindsIn(schema[word])),
  ];
}

/** A warning for each key and kind in a policy that no document has. A demand on one would never be made. */
export function mistypedNames(policy: Json): string[] {
  const keys = [...new Set(keysIn(documentSchema()))];
  // `source.kind` is a key of that name too.
  const kinds = [...allKinds, ...namesIn(documentSchema().$defs?.source?.properties?.kind?.enum)];
  const warnings = new Set<string>();
  function warnOfUnknown(what: string, names: readonly string[], known: readonly string[]): void {
    for (const name of names)
      if (!known.includes(name)) warnings.add(`no document has the ${what} "${name}"${didYouMean(name, known)}`);
  }
  function visit(schema: unknown): void {
    if (Array.isArray(schema)) schema.forEach(visit);
    if (!isObject(schema)) return;
    const { properties, $defs, definitions, dependentRequired, required, ...rest } = schema;
    const named = isObject(properties) ? properties : {};
    const dependencies = isObject(dependentRequired) ? Object.entries(dependentRequired).flat(2) : [];
    warnOfUnknown("key", [...Object.keys(named), ...namesIn(required), ...namesIn(dependencies)], keys);
    warnOfUnknown("kind", kindsIn(named.kind), kinds);
    const subschemas = [named, $defs, definitions, rest].flatMap((holder) => Object.values(holder ?? {}));
    visit(subschemas);
  }
  visit(policy);
  return [...warnings];
}
