import { compile } from "json-schema-to-typescript";
import { anyValue, type Schema } from "../../src/fields/schema.js";
import { toJson } from "../../src/output/escapes.js";
import { schemas } from "../../src/schema/index.js";
import { type SchemaName, schemaNames } from "../../src/schema/names.js";

const banner = "// Made by `npm run generate`. Do not edit.\n";
const typedSchemas: SchemaName[] = ["document", "facts", "summary", "check", "diff", "fleet-diff"];

/** The keys whose values have a type in names.ts. */
const namedStrings: Partial<Record<SchemaName, Record<string, string>>> = {
  facts: { code: "DoubtCode", cloud: "Cloud | null" },
  summary: { code: "AttentionCode" },
  check: { rule: "RuleId" },
};

/** The published schemas and the types made from them. */
export async function schemaFiles(): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const name of schemaNames) files[`schema/${name}.schema.json`] = `${toJson(schemas[name](), true)}\n`;
  for (const name of typedSchemas) {
    // The generator's type for any value would be an object's.
    const isAny = (value: Schema | undefined) => value?.type === anyValue.type;
    const named = namedStrings[name] ?? {};
    function withType(key: string, value: Schema | undefined) {
      const tsType = isAny(value) ? "unknown" : Object.hasOwn(named, key) && value?.description && named[key];
      return tsType ? { ...value, tsType } : value;
    }
    const schema = JSON.parse(JSON.stringify(schemas[name](), withType));
    const imported = Object.values(named).map((type) => type.replace(" | null", ""));
    const imports = imported.length > 0 ? `import type { ${imported.join(", ")} } from "./names.js";\n` : "";
    const types = await compile(schema, name, {
      bannerComment: banner + imports,
      additionalProperties: false,
    });
    // A kind with a number in it would keep its underscore.
    files[`src/generated/${name}.ts`] = types.replace(/\b([A-Z][a-z]\w*)_(?=\d)/g, "$1");
  }
  return files;
}
