import { compile } from "json-schema-to-typescript";
import { toJson } from "../../src/escapes.js";
import { anyValue, type Schema } from "../../src/fields/schema.js";
import { schemas } from "../../src/schema/index.js";
import { type SchemaName, schemaNames } from "../../src/schema/names.js";
import { guardedSchemas, validatorName } from "../build/validators.js";

const banner = "// Made by `npm run generate`. Do not edit.\n";
const typedSchemas: SchemaName[] = ["document", "facts", "check", "diff"];

const explainingValidators = `${banner}
import type { SchemaName } from "../schema/names.js";

export declare const validators: Record<
  SchemaName,
  ((value: unknown) => boolean) & {
    errors?: { instancePath: string; keyword: string; message?: string; params: Record<string, unknown> }[] | null;
  }
>;
`;

/** The published schemas, the types made from them, and the declarations of the validators that the build compiles. */
export async function schemaFiles(): Promise<Record<string, string>> {
  const files: Record<string, string> = { "src/generated/explaining-validators.d.ts": explainingValidators };
  for (const name of schemaNames) files[`schema/${name}.schema.json`] = `${toJson(schemas[name](), true)}\n`;
  for (const name of guardedSchemas) {
    files[`src/generated/${name}-validator.d.ts`] =
      `${banner}\nexport declare function ${validatorName(name)}(value: unknown): boolean;\n`;
  }
  for (const name of typedSchemas) {
    // The generator's type for any value would be an object's.
    const isAny = (value: Schema | undefined) => value?.type === anyValue.type;
    const schema = JSON.parse(
      JSON.stringify(schemas[name](), (_, value) => (isAny(value) ? { ...value, tsType: "unknown" } : value)),
    );
    const types = await compile(schema, name, {
      bannerComment: banner,
      additionalProperties: false,
    });
    // A kind with a number in it would keep its underscore.
    files[`src/generated/${name}.ts`] = types.replace(/\b([A-Z][a-z]\w*)_(?=\d)/g, "$1");
  }
  return files;
}
