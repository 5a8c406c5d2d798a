import { writeFileSync } from "node:fs";
import { _, Ajv } from "ajv";
import { _Code } from "ajv/dist/compile/codegen/code.js";
import { resolveRef, SchemaEnv } from "ajv/dist/compile/index.js";
import standalone from "ajv/dist/standalone/index.js";
import { getValidate } from "ajv/dist/vocabularies/core/ref.js";
import type { Schema } from "../../src/fields/schema.js";
import { schemas } from "../../src/schema/index.js";
import { type SchemaName, schemaNames } from "../../src/schema/names.js";

/** The outputs that have a quick validator. The others are put together from these. */
export const guardedSchemas = schemaNames.filter((name) => name !== "structure" && name !== "named-facts");

export const validatorName = (name: SchemaName): string => `fits${name[0]?.toUpperCase()}${name.slice(1)}`;

const mapValues = (named: Record<string, Schema>, change: (schema: Schema) => Schema) =>
  Object.fromEntries(Object.entries(named).map(([key, schema]) => [key, change(schema)]));

/** Makes the same demands as a `oneOf` of a structure's variants, in a fraction of the code. */
type Factoring = (variants: Schema[]) => Schema;

/** The variants differ in three properties. This checks the others once, and lets `kind` pick the variant. */
function byDiscriminator(variants: Schema[]): Schema & { discriminator: unknown } {
  const own = ({ properties: { kind = {}, type = {}, attributes = {} } = {} }: Schema) => ({
    properties: { kind, type, attributes: { $ref: `document${attributes.$ref}` } },
  });
  const [first = {}] = variants;
  const properties = { ...first.properties, kind: {}, type: {}, attributes: {} };
  return { ...first, properties, discriminator: { propertyName: "kind" }, oneOf: variants.map(own) };
}

/** The same with a table, which cannot say what is wrong. V8 compiles Ajv's long chain of tests again and again. */
function byTable(variants: Schema[]): Schema & { variants: Schema[] } {
  const open = variants.find(({ properties }) => properties?.type?.const === undefined);
  const properties: Schema["properties"] = { ...open?.properties, kind: { type: "string" }, attributes: {} };
  return { ...open, properties, oneOf: undefined, variants };
}

function useVariantTables(ajv: Ajv): void {
  ajv.addKeyword({
    keyword: "variants",
    type: "object",
    code(context) {
      const { gen, data, it } = context;
      const rows = (context.schema as Schema[]).map(({ properties: { kind, type, attributes } = {} }) => {
        const target = resolveRef.call(ajv, it.schemaEnv.root, it.baseId, `${attributes?.$ref}`);
        if (!(target instanceof SchemaEnv)) throw new Error(`${attributes?.$ref} leads nowhere`);
        return `${kind?.const}: [${type?.const ?? null}, ${getValidate(context, target)}]`;
      });
      const table = gen.scopeValue("obj", { ref: rows, code: new _Code(`{__proto__: null, ${rows.join(", ")}}`) });
      const row = gen.const("row", _`${table}[${data}.kind]`);
      context.pass(_`${row} && (${row}[0] === null || ${row}[0] === ${data}.type) && ${row}[1](${data}.attributes)`);
    },
  });
}

/** Without prose, which Ajv would carry along. Our keywords mean the same in draft 7, whose code is smaller. */
function forAjv(schema: Schema, definitions: Record<string, Schema>, factored: Factoring): Schema {
  const variants = schema.oneOf?.map(({ $ref = "" }) => definitions[$ref.replace("#/$defs/", "")] ?? {});
  const {
    $schema: _draft,
    $id: _id,
    title: _title,
    description: _description,
    ...rest
  } = variants ? { ...schema, ...factored(variants) } : schema;
  const inner = (part: Schema) => forAjv(part, definitions, factored);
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
  useVariantTables(ajv);
  for (const name of Object.values(exported)) {
    const schema = schemas[name]();
    ajv.addSchema(forAjv(schema, schema.$defs ?? {}, messages ? byDiscriminator : byTable), name);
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

/** Ajv asks up to three times whether a number is finite. */
function withShortNumberTests(code: string): string {
  return code
    .replace(
      /\(\(typeof (\w+) == "number"\) && \(!\(\1 % 1\) && !isNaN\(\1\)\)\) && \(isFinite\(\1\)\)/g,
      "Number.isInteger($1)",
    )
    .replace(/\(typeof (\w+) == "number"\) && \(isFinite\(\1\)\)/g, "Number.isFinite($1)")
    .replace(/ \|\| isNaN\(\w+\)/g, "");
}

export function writeValidators(): void {
  for (const name of guardedSchemas) {
    const code = compile({ [validatorName(name)]: name }, false);
    writeFileSync(`src/generated/${name}-validator.js`, withShortNumberTests(withoutErrors(code)));
  }
  const exported = Object.fromEntries(schemaNames.map((name, index) => [`explain${index}`, name]));
  const table = Object.entries(exported).map(([variable, name]) => `"${name}": ${variable}`);
  writeFileSync(
    "src/generated/explaining-validators.js",
    `${compile(exported, true)}\nexport const validators = { ${table.join(", ")} };\n`,
  );
}
