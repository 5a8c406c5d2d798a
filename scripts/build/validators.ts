import { writeFileSync } from "node:fs";
import { _, Ajv } from "ajv";
import { _Code } from "ajv/dist/compile/codegen/code.js";
import standalone from "ajv/dist/standalone/index.js";
import type { Schema } from "../../src/fields/schema.js";
import { schemas } from "../../src/schema/index.js";
import { type SchemaName, schemaNames } from "../../src/schema/names.js";

/** The outputs that have a quick validator. The others are put together from these. */
export const guardedSchemas = schemaNames.filter((name) => name !== "structure" && name !== "named-facts");

export const validatorName = (name: SchemaName): string => `fits${name[0]?.toUpperCase()}${name.slice(1)}`;

const mapValues = (named: Record<string, Schema>, change: (schema: Schema) => Schema) =>
  Object.fromEntries(Object.entries(named).map(([key, schema]) => [key, change(schema)]));

/**
 * The variants of a structure differ in three properties. Checking the others once, and letting `kind` pick
 * the variant, makes the same demands in a fraction of the code.
 */
function factored(variants: Schema[]): Schema & { discriminator: unknown } {
  const own = ({ properties: { kind = {}, type = {}, attributes = {} } = {} }: Schema) => ({
    properties: { kind, type, attributes: { $ref: `document${attributes.$ref}` } },
  });
  const [first = {}] = variants;
  const properties = { ...first.properties, kind: {}, type: {}, attributes: {} };
  return { ...first, properties, discriminator: { propertyName: "kind" }, oneOf: variants.map(own) };
}

/** Without prose, which Ajv would carry along. Our keywords mean the same in draft 7, whose code is smaller. */
function forAjv(schema: Schema, definitions: Record<string, Schema>): Schema {
  const variants = schema.oneOf?.map(({ $ref = "" }) => definitions[$ref.replace("#/$defs/", "")] ?? {});
  const {
    $schema: _draft,
    $id: _id,
    title: _title,
    description: _description,
    ...rest
  } = variants ? { ...schema, ...factored(variants) } : schema;
  const inner = (part: Schema) => forAjv(part, definitions);
  return {
    ...rest,
    ...(rest.properties && { properties: mapValues(rest.properties, inner) }),
    ...(rest.$defs && { $defs: mapValues(rest.$defs, inner) }),
    ...(rest.items && { items: inner(rest.items) }),
  };
}

/** Ajv spells out a comparison for each name of an enumeration, which is most of its code and slow to compile. */
function useShortEnums(ajv: Ajv): void {
  ajv.removeKeyword("enum").addKeyword({
    keyword: "enum",
    error: { message: "must be one of the names that the schema lists" },
    code: (context) => context.pass(_`${new _Code(JSON.stringify(context.schema))}.includes(${context.data})`),
  });
}

function compile(exported: Record<string, SchemaName>, messages: boolean): string {
  const ajv = new Ajv({
    code: { source: true, esm: true },
    discriminator: true,
    allowUnionTypes: true,
    inlineRefs: false,
    meta: false,
    validateSchema: false,
    messages,
  });
  useShortEnums(ajv);
  for (const name of Object.values(exported)) {
    const schema = schemas[name]();
    ajv.addSchema(forAjv(schema, schema.$defs ?? {}), name);
  }
  return standalone.default(ajv, exported);
}

/** Most of Ajv's code says what is wrong. A yes or a no needs none of it, and of a schema only the names of its keys. */
function withoutErrors(code: string): string {
  const keysOf = (schema: string) => JSON.stringify(Object.keys(JSON.parse(schema).properties ?? {}));
  const keyLists = new Map(
    [...code.matchAll(/const (schema\d+) = (\{.*?\});(?=const |function |export )/g)].map(([, name, schema = ""]) => [
      name,
      keysOf(schema),
    ]),
  );
  return code
    .replace(/validate\d+\.errors = \[\{instancePath.*?\}\];return false;/g, "return false;")
    .replace(
      /func\d+\.call\((schema\d+)\.properties, (key\d+)\)/g,
      (_call, schema, key) => `${keyLists.get(schema)}.includes(${key})`,
    )
    .replace(/, \{instancePath[^{}]*?rootData\}\)/g, ")")
    .replace(/vErrors = vErrors === null \? [^;]*;errors = vErrors\.length;/g, "return false;")
    .replace(/, \{instancePath="".*?\}=\{\}\)/g, ")")
    .replace(/validate\d+\.errors = vErrors;|let vErrors = null;let errors = 0;|(?:const|var) _errs\d+ = errors;/g, "")
    .replace(/errors === (?:0|_errs\d+)|_errs\d+ === errors/g, "true")
    .replace(/var valid\d+ = true;/g, "")
    .replace(/if\((?:!?valid\d+)\)/g, (test) => (test.includes("!") ? "if(false)" : "if(true)"));
}

export function writeValidators(): void {
  for (const name of guardedSchemas) {
    writeFileSync(`src/generated/${name}-validator.js`, withoutErrors(compile({ [validatorName(name)]: name }, false)));
  }
  const exported = Object.fromEntries(schemaNames.map((name, index) => [`explain${index}`, name]));
  const table = Object.entries(exported).map(([variable, name]) => `"${name}": ${variable}`);
  writeFileSync(
    "src/generated/explaining-validators.js",
    `${compile(exported, true)}\nexport const validators = { ${table.join(", ")} };\n`,
  );
}
