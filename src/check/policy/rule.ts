import { Ajv, type ErrorObject, type Options, type ValidateFunction } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import type { Json } from "../../fields/schema.js";
import { mistakeText, parseWithPlace } from "../../input/json-mistakes.js";
import { toJson } from "../../output/escapes.js";
import { PolicyError } from "./error.js";
import { mistypedNames } from "./idle-demands.js";
import type { Flaw, Rule } from "../rule.js";
import type { Subject } from "../subject.js";

/** Without `strictSchema`, a misspelt keyword would demand nothing, and every table would pass. */
const ajvOptions: Options = {
  allErrors: true,
  verbose: true,
  strictSchema: true,
  strictTypes: false,
  strictTuples: false,
  allowUnionTypes: true,
  logger: false,
};

/** Ajv compiles by recursion, and would run out of stack on much more. */
const maxDepth = 100;

function isNestedDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isNestedDeeperThan(inner, levels - 1));
}

/** People type policies, so comments and trailing commas are taken. */
function parsePolicy(text: string): Json {
  const { value, mistake } = parseWithPlace(text, { allowTrailingComma: true });
  if (mistake) throw new PolicyError(mistakeText(mistake));
  if (isNestedDeeperThan(value, maxDepth)) throw new PolicyError(`#: it is nested more than ${maxDepth} levels deep`);
  return value as Json;
}

/** Ajv names the keyword or the value that it refuses, but not its place. */
function placeOf(schema: Json, message: string, path = "#"): string | undefined {
  if (typeof schema !== "object" || schema === null) return undefined;
  for (const [key, value] of Object.entries(schema)) {
    const isNamed =
      message.includes(`"${key}"`) ||
      (typeof value === "string" && ["pattern", "$ref", "$schema", "format"].includes(key) && message.includes(value));
    const found = isNamed ? `${path}/${key}` : placeOf(value, message, `${path}/${key}`);
    if (found) return found;
  }
  return undefined;
}

function compilePolicy(schema: Json): ValidateFunction {
  if (typeof schema !== "object" || schema === null || Array.isArray(schema) || "$async" in schema) {
    throw new PolicyError("#: a policy must be a JSON Schema object");
  }
  const ajv = `${schema.$schema}`.includes("draft-07") ? new Ajv(ajvOptions) : new Ajv2020(ajvOptions);
  try {
    if (ajv.validateSchema(schema)) return ajv.compile(schema);
  } catch (error) {
    if (error instanceof RangeError) throw new PolicyError("#: its references are nested too deeply");
    const { message } = error as Error;
    throw new PolicyError(`${placeOf(schema, message) ?? "#"}: ${message.replace("strict mode: ", "")}`);
  }
  throw new PolicyError(`#${ajv.errors?.[0]?.instancePath}: ${ajv.errors?.[0]?.message}`);
}

/** Whether `error` only tells how one alternative of the failed `anyOf`, `oneOf` or `contains` did not fit. */
function isAttemptOf(failure: ErrorObject, error: ErrorObject): boolean {
  if (!`${error.instancePath}/`.startsWith(`${failure.instancePath}/`)) return false;
  if (error.schemaPath.startsWith(`${failure.schemaPath}/`)) return true;
  // An error behind a `$ref` has the path of the definition, and not that of the alternative.
  return /^#\/(\$defs|definitions)\//.test(error.schemaPath) && toJson(failure.schema).includes('"$ref"');
}

/** Of a failed `anyOf` or `contains`, only the failure itself is a finding. Ajv lists its attempts just before it. */
function withoutAttempts(errors: readonly ErrorObject[]): ErrorObject[] {
  const kept: ErrorObject[] = [];
  for (const error of errors) {
    if (["anyOf", "oneOf", "contains"].includes(error.keyword)) {
      const lastOther = kept.findLastIndex((earlier) => !isAttemptOf(error, earlier));
      kept.splice(lastOther + 1);
    }
    if (error.keyword !== "if") kept.push(error);
  }
  return kept;
}

function expectationOf({ keyword, schema, parentSchema, message = "" }: ErrorObject): string {
  if (keyword === "required") return "a value";
  const authorsWords = parentSchema?.description ?? parentSchema?.title;
  if (typeof authorsWords === "string") return authorsWords.replace(/\.$/, "");
  if (keyword === "const") return toJson(schema);
  if (keyword === "enum") return `one of ${toJson(schema)}`;
  return ["contains", "anyOf", "oneOf", "not"].includes(keyword)
    ? `a match for ${toJson({ [keyword]: schema })}`
    : `a value that ${message}`;
}

/** Where in the document an error is, such as `["structures", "12", "attributes", "speed_mts"]`. */
function pathOf({ instancePath, params }: ErrorObject): string[] {
  const path = instancePath.split("/").slice(1);
  const property = params.missingProperty ?? params.additionalProperty;
  return property === undefined ? path : [...path, property];
}

/** The part of such a path that a finding gives as its key. */
function pathInStructure([, , ...inner]: string[]): string[] {
  return inner[0] === "attributes" && inner.length > 1 ? inner.slice(1) : inner;
}

function foundValueOf(error: ErrorObject, path: string[]): Json {
  if (error.params.missingProperty !== undefined) return null;
  // The whole table, or a whole structure, would drown the finding.
  const isTableOrStructure = path.length === 0 || (path[0] === "structures" && path.length <= 3);
  return isTableOrStructure && typeof error.data === "object" ? "no match" : (error.data as Json);
}

function flawOf(error: ErrorObject, { structures }: Subject): Flaw {
  const path = pathOf(error);
  const structure = path[0] === "structures" ? structures[Number(path[1])] : undefined;
  const keyPath = structure ? pathInStructure(path) : path;
  return {
    structure,
    key: keyPath.join(".") || undefined,
    found: foundValueOf(error, path),
    expected: expectationOf(error),
    detail: error.keyword,
  };
}

/** The rule that a JSON Schema over the document makes. */
export function policyRule(name: string, text: string, warn: (message: string) => void): Rule {
  const schema = parsePolicy(text);
  const fits = compilePolicy(schema);
  for (const message of mistypedNames(schema)) warn(message);
  const { title } = schema as { title?: Json };
  return {
    id: `policy/${name}`,
    severity: "error",
    summary: typeof title === "string" ? `Against the policy "${title}"` : "Against the policy",
    check(subject) {
      try {
        return fits(subject.document) ? [] : withoutAttempts(fits.errors ?? []).map((error) => flawOf(error, subject));
      } catch (error) {
        throw error instanceof RangeError ? new PolicyError(`the policy ${name} refers to itself without end`) : error;
      }
    },
  };
}
