import { compile } from "json-schema-to-typescript";
import { anyValue, type Schema } from "../../src/fields/schema.js";
import { toJson } from "../../src/output/escapes.js";
import { schemas } from "../../src/schema/index.js";
import { type SchemaName, schemaNames } from "../../src/schema/names.js";

const banner = "// Made by `npm run generate`. Do not edit.\n";
const typedSchemas: SchemaName[] = ["document", "facts", "summary", "check", "diff", "fleet-diff"];

/** By schema and key: the types that another generated file declares. */
const importedTypes: Partial<Record<SchemaName, Record<string, string>>> = {
  facts: { source: "Source | null", code: "DoubtCode", cloud: "Cloud | null" },
  summary: { code: "AttentionCode" },
  check: { source: "Source", rule: "RuleId" },
  diff: { old: "Source", new: "Source" },
  "fleet-diff": { source: "Source", report: "DiffReport" },
};
const homes: Record<string, string> = { Source: "document", DiffReport: "diff" };

async function typesOf(name: SchemaName): Promise<string> {
  const imported = importedTypes[name] ?? {};
  function withType(key: string, value: Schema | undefined) {
    // The generator's type for any value would be an object's.
    if (value?.type === anyValue.type) return { ...value, tsType: "unknown" };
    const isImported = Object.hasOwn(imported, key) && (value?.description || value?.$ref);
    return isImported ? { description: value.description, tsType: imported[key] } : value;
  }
  const schema = JSON.parse(JSON.stringify(schemas[name](), withType));
  const typeNames = new Set(Object.values(imported).map((type) => type.replace(" | null", "")));
  const imports = [...typeNames].map((type) => `import type { ${type} } from "./${homes[type] ?? "names"}.js";\n`);
  const types = await compile(schema, name, { bannerComment: banner + imports.join(""), additionalProperties: false });
  // A kind with a number in it would keep its underscore.
  return types.replace(/\b([A-Z][a-z]\w*)_(?=\d)/g, "$1");
}

/** The published schemas and the types made from them. */
export async function schemaFiles(): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const name of schemaNames) files[`schema/${name}.schema.json`] = `${toJson(schemas[name](), true)}\n`;
  for (const name of typedSchemas) files[`src/generated/${name}.ts`] = await typesOf(name);
  return files;
}
