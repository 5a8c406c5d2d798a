import { mkdirSync, writeFileSync } from "node:fs";
import { _, Ajv, type CodeKeywordDefinition, stringify } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import type { Schema } from "../../src/fields/schema.js";
import { schemas } from "../../src/schema/index.js";
import { type SchemaName, schemaNames } from "../../src/schema/names.js";
import { sharedByAllKinds } from "../../src/schema/violations.js";

// Ajv would try a structure against each variant of a `oneOf` in turn. So the published schemas are compiled in two
// parts, which together make the same demands: what all structures share, and what each kind adds.

type Named = Record<string, Schema>;

const mapValues = (named: Named, change: (schema: Schema) => Schema): Named =>
  Object.fromEntries(Object.entries(named).map(([key, schema]) => [key, change(schema)]));

const resolve = ({ $ref = "" }: Schema, definitions: Named): Schema => definitions[$ref.replace("#/$defs/", "")] ?? {};

function ownToEachKind(): Named {
  const { $defs: definitions = {} } = schemas.document();
  const variants = (definitions.structure?.oneOf ?? []).map((variant) => resolve(variant, definitions));
  return Object.fromEntries(
    variants.map(({ properties: { kind = {}, type = {}, attributes = {} } = {} }) => [
      kind.const,
      { type: "object", properties: { type, attributes: resolve(attributes, definitions) } },
    ]),
  );
}

/** Leaves out the prose, and closes an object with `propertyNames`. Ajv would copy the schema into its code otherwise. */
function forAjv(schema: Schema, definitions: Named = schema.$defs ?? {}): Schema {
  const { $schema, $id, title, description, oneOf, additionalProperties, ...demands } = schema.oneOf
    ? { ...schema, ...sharedByAllKinds(definitions) }
    : schema;
  const inner = (part: Schema) => forAjv(part, definitions);
  return {
    ...demands,
    ...(additionalProperties === false && { propertyNames: { enum: Object.keys(demands.properties ?? {}) } }),
    ...(demands.properties && { properties: mapValues(demands.properties, inner) }),
    ...(demands.$defs && { $defs: mapValues(demands.$defs, inner) }),
    ...(demands.items && { items: inner(demands.items) }),
  };
}

/** Ajv compiles only the definitions that are used, but it copies them all along with the root. */
function withoutKinds(schema: Schema, kinds: Named): Schema {
  const isShared = ([name]: [string, Schema]) => !(name.replace(/_attributes$/, "") in kinds);
  return { ...schema, $defs: Object.fromEntries(Object.entries(schema.$defs ?? {}).filter(isShared)) };
}

/** Our enumerations hold only strings and null, so they need none of the deep comparison in Ajv's own keyword. */
const plainEnum: CodeKeywordDefinition = {
  keyword: "enum",
  schemaType: "array",
  code(context) {
    const names = context.gen.scopeValue("schema", {
      ref: context.schema,
      code: _`new Set(${stringify(context.schema)})`,
    });
    context.pass(_`${names}.has(${context.data})`);
  },
};

/**
 * An expression for a function that checks a value. It makes Ajv's validator on its first call, since a run needs few.
 * V8 would scan an arrow function's code twice. Inside `if`, Ajv writes no code for error messages.
 * Our keywords mean the same in draft 7, whose code is smaller.
 */
function compile({ $defs = {}, ...demands }: Schema): string {
  const ajv = new Ajv({ code: { source: true }, allowUnionTypes: true, meta: false, validateSchema: false });
  ajv.removeKeyword("enum").addKeyword(plainEnum).addSchema({ $defs, if: demands, else: false }, "schema");
  return `onFirstUse(function () { const exports = {}; ${standalone.default(ajv, { fits: "schema" })}; return exports.fits; })`;
}

const folder = "src/generated/validators";
const prelude = "const onFirstUse = (make, fits) => (value) => (fits ??= make())(value);\n";

/** What a value must pass besides its own schema, by the name of that schema. */
const byKind: Partial<Record<SchemaName, string>> = {
  document: "value.structures.every(fitsKind)",
  structure: "fitsKind(value)",
};

function outputModule(name: SchemaName, kinds: Named): string {
  const lines = [
    byKind[name] && 'import fitsKind from "./kinds.js";',
    `const fits = ${compile(withoutKinds(forAjv(schemas[name]()), kinds))};`,
    `export default { name: "${name}", fits: (value) => fits(value) && ${byKind[name] ?? true} };`,
  ];
  return prelude + lines.filter(Boolean).join("\n");
}

export function writeValidators(): void {
  const kinds = mapValues(ownToEachKind(), (schema) => forAjv(schema));
  const entries = Object.entries(kinds).map(([kind, schema]) => `["${kind}", ${compile(schema)}]`);
  const fitsKind = "(structure) => kinds.get(structure.kind)?.(structure) ?? false";
  const all = schemaNames.map((name, index) => `"${name}": validator${index}`);
  const imports = schemaNames.map((name, index) => `import validator${index} from "./${name}.validator.js";\n`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    `${folder}/kinds.js`,
    `${prelude}const kinds = new Map([${entries.join(",\n")}]);\nexport default ${fitsKind};`,
  );
  writeFileSync(`${folder}/all.js`, `${imports.join("")}export default { ${all.join(", ")} };`);
  for (const name of schemaNames) writeFileSync(`${folder}/${name}.validator.js`, outputModule(name, kinds));
}
