import { isObject, type Json, type JsonObject, type Schema } from "../../fields/schema.js";
import { valueAt } from "../../output/paths.js";
import { didYouMean } from "../../output/suggestions.js";
import { documentSchema } from "../../schema/document.js";
import { factsSchema } from "../../schema/facts.js";

// JSON Schema passes a value that a keyword does not apply to, and a key that is not there. To find the demands that
// can never be made, a policy is walked together with our own schema.

const keywordsByType = {
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"],
  string: ["pattern", "minLength", "maxLength", "format", "formatMinimum", "formatMaximum"],
  array: ["items", "prefixItems", "contains", "minItems", "maxItems", "uniqueItems"],
  object: ["properties", "required", "additionalProperties", "patternProperties", "minProperties", "maxProperties"],
};
/** The keywords whose subschemas apply to the same value, and those whose subschemas apply to its items. */
const inPlace = ["allOf", "anyOf", "oneOf", "not", "if", "then", "else"];
const onItems = ["items", "prefixItems", "contains", "unevaluatedItems"];

const pathText = (path: string[]) => path.join(".").replaceAll(".[]", "[]");
const article = (type: string) => `${/^[ao]/.test(type) ? "an" : "a"} ${type}`;
const listOf = (value: Json | undefined): Json[] => (value === undefined ? [] : [value].flat());
const stringsIn = (value: Json | undefined) => listOf(value).filter((name) => typeof name === "string");
const propertiesOf = (schema: Json | undefined) =>
  isObject(schema) && isObject(schema.properties) ? schema.properties : {};

function typeOfValue(value: Json): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}

function typesOf({ type, const: only }: Schema): string[] {
  if (only !== undefined) return [typeOfValue(only)];
  return [type ?? []].flat().map((name) => (name === "integer" ? "number" : name));
}

/** The values that a schema names. A `$data` reference names none. */
const valuesIn = ({ const: only, enum: choices }: JsonObject): Json[] =>
  [...(only === undefined ? [] : [only]), ...listOf(choices)].filter((value) => !(isObject(value) && "$data" in value));

/** Of our variants of a structure, those whose kind the schema asks for. */
function ofKindIn(schema: Json | undefined, variants: Schema[]): Schema[] {
  const { kind } = propertiesOf(schema);
  const kinds = isObject(kind) ? valuesIn(kind) : [];
  const chosen = variants.filter(({ properties }) => kinds.includes(properties?.kind?.const ?? null));
  return chosen.length > 0 ? chosen : variants;
}

class PolicyWalk {
  readonly warnings = new Set<string>();
  private readonly document = documentSchema();
  private readonly facts = factsSchema();
  private readonly followed = new Set<string>();

  constructor(private readonly policy: Json) {
    this.visit(policy, [{ ...this.document, properties: { ...this.document.properties, facts: this.facts } }], []);
  }

  /** One of our schemas, as the plain variants that it allows. */
  private variantsOf(ours: Schema): Schema[] {
    const { $ref, oneOf, anyOf } = ours;
    if ($ref) return this.variantsOf(this.document.$defs?.[$ref.replace("#/$defs/", "")] ?? {});
    return (oneOf ?? anyOf)?.flatMap((variant) => this.variantsOf(variant)) ?? [ours];
  }

  /** `ours` are the schemas that the value at `path` may have. */
  private visit(schema: Json | undefined, ours: Schema[], path: string[]): void {
    if (!isObject(schema) || ours.length === 0) return;
    const variants = ofKindIn(
      schema,
      ours.flatMap((each) => this.variantsOf(each)),
    );
    if (!this.fitsTypes(schema, new Set(variants.flatMap(typesOf)), path)) return;
    if (path.at(-1) === "kind") this.warnOfKinds(schema, variants);
    this.visitKeys(schema, variants, path);
    const items = variants.flatMap((variant) => variant.items ?? []);
    for (const inner of onItems.flatMap((word) => listOf(schema[word]))) this.visit(inner, items, [...path, "[]"]);
    for (const word of inPlace)
      for (const inner of listOf(schema[word]))
        this.visit(inner, word === "then" ? ofKindIn(schema.if, variants) : variants, path);
    if (typeof schema.$ref === "string") this.follow(schema.$ref, variants, path);
  }

  private follow(reference: string, ours: Schema[], path: string[]): void {
    const visit = `${reference} ${path}`;
    if (this.followed.has(visit) || !/^#(?:\/|$)/.test(reference)) return;
    this.followed.add(visit);
    const steps = reference.split("/").slice(1);
    this.visit(valueAt(this.policy, steps) as Json | undefined, ours, path);
  }

  private fitsTypes(schema: JsonObject, types: ReadonlySet<string>, path: string[]): boolean {
    const known = [...types].filter((type) => type !== "null");
    const place = `${pathText(path) || "the document"}, which is ${known.map(article).join(" or ")}`;
    const keywords = Object.entries(keywordsByType).flatMap(([type, words]) => (types.has(type) ? [] : words));
    const idle = keywords.filter((word) => word in schema);
    const hint =
      types.has("string") && /imum$/.test(idle[0] ?? "")
        ? '; for a version, use "format": "version" and formatMinimum'
        : "";
    for (const word of idle) this.warnings.add(`"${word}" cannot apply to ${place}${hint}`);
    const impossible = valuesIn(schema).filter((value) => value !== null && !types.has(typeOfValue(value)));
    for (const value of impossible) this.warnings.add(`${JSON.stringify(value)} cannot be the value of ${place}`);
    return idle.length === 0;
  }

  private warnOfKinds(schema: JsonObject, variants: Schema[]): void {
    const known = variants.flatMap((variant) => stringsIn(variant.const ?? variant.enum));
    for (const kind of stringsIn(valuesIn(schema)).filter((name) => known.length > 0 && !known.includes(name)))
      this.warnings.add(`no document has the kind "${kind}"${didYouMean(kind, known)}`);
  }

  private visitKeys(schema: JsonObject, variants: Schema[], path: string[]): void {
    const properties = propertiesOf(schema);
    const dependencies = isObject(schema.dependentRequired) ? Object.entries(schema.dependentRequired).flat() : [];
    const known = [...new Set(variants.flatMap((variant) => Object.keys(variant.properties ?? {})))];
    for (const key of [...Object.keys(properties), ...stringsIn(schema.required), ...dependencies.flatMap(stringsIn)]) {
      if (known.includes(key)) continue;
      const isFact = path.length === 0 && Object.hasOwn(this.facts.properties ?? {}, key);
      const hint = isFact ? '; it is a key of the facts, so put it under "facts"' : didYouMean(key, known);
      const place = path.length > 0 ? ` in ${pathText(path)}` : "";
      this.warnings.add(`no document has the key "${key}"${place}${hint}`);
    }
    for (const [key, inner] of Object.entries(properties)) {
      const ours = variants.flatMap(
        (variant) => (Object.hasOwn(variant.properties ?? {}, key) && variant.properties?.[key]) || [],
      );
      this.visit(inner, ours, [...path, key]);
    }
  }
}

/** A warning for each demand of a policy that can never be made. */
export const idleDemands = (policy: Json): string[] => [...new PolicyWalk(policy).warnings];
