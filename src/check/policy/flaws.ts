import type { ErrorObject } from "ajv";
import type { Json } from "../../fields/schema.js";
import { toJson } from "../../output/escapes.js";
import type { Flaw } from "../rule.js";
import type { Subject } from "../subject.js";

// Turns Ajv's errors into the flaws of a rule.

/** Whether `error` only tells how one alternative of the failed `anyOf`, `oneOf` or `contains` did not fit. */
function isAttemptOf(failure: ErrorObject, error: ErrorObject): boolean {
  if (!`${error.instancePath}/`.startsWith(`${failure.instancePath}/`)) return false;
  if (error.schemaPath.startsWith(`${failure.schemaPath}/`)) return true;
  // An error behind a `$ref` has the path of the definition, and not that of the alternative.
  return /^#\/(\$defs|definitions)\//.test(error.schemaPath) && toJson(failure.schema).includes('"$ref"');
}

interface Failure {
  error: ErrorObject;
  attempts: ErrorObject[];
}

/** Of a failed `anyOf` or `contains`, only the failure itself is a finding. Ajv lists its attempts just before it. */
function failuresOf(errors: readonly ErrorObject[]): Failure[] {
  const failures: Failure[] = [];
  for (const error of errors.filter(({ keyword }) => keyword !== "if")) {
    const hasAttempts = ["anyOf", "oneOf", "contains"].includes(error.keyword);
    const lastOther = failures.findLastIndex((earlier) => !hasAttempts || !isAttemptOf(error, earlier.error));
    const attempts = failures.splice(lastOther + 1).map((earlier) => earlier.error);
    failures.push({ error, attempts });
  }
  return failures;
}

/** How many items a list has, or how many of them match, where the keyword that failed is about that count. */
function countOf({ error, attempts }: Failure): number | string | undefined {
  const { keyword, data, instancePath, params, parentSchema } = error;
  if (!Array.isArray(data)) return undefined;
  if (keyword === "minItems" || keyword === "maxItems") return data.length;
  if (keyword !== "contains" || (parentSchema?.minContains ?? parentSchema?.maxContains) === undefined)
    return undefined;
  const misses = new Set(attempts.map((attempt) => attempt.instancePath.slice(instancePath.length).split("/")[1]));
  const matches = data.length - misses.size;
  // Ajv stops at the first match too many.
  return matches < params.minContains ? matches : `more than ${params.maxContains}`;
}

function rangeOf({ minContains: least, maxContains: most }: ErrorObject["params"]): string {
  if (most === undefined) return `at least ${least}`;
  return least === most ? `${least}` : `${least} to ${most}`;
}

function expectationOf(
  { keyword, schema, parentSchema, params, message = "" }: ErrorObject,
  isCounted: boolean,
): string {
  if (keyword === "required") return "a value";
  const authorsWords = parentSchema?.description ?? parentSchema?.title;
  if (typeof authorsWords === "string") return authorsWords.replace(/\.$/, "");
  if (keyword === "contains" && isCounted) return `${rangeOf(params)} matches for ${toJson(schema)}`;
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
  // The whole table, a whole structure or a part of the facts would drown the finding.
  const mayBeLarge = path.length === 0 || path[0] === "facts" || (path[0] === "structures" && path.length <= 3);
  return mayBeLarge && typeof error.data === "object" && error.data !== null ? "no match" : (error.data as Json);
}

function flawOf(failure: Failure, { structures }: Subject): Flaw {
  const { error } = failure;
  const count = countOf(failure);
  const path = pathOf(error);
  const structure = path[0] === "structures" ? structures[Number(path[1])] : undefined;
  const keyPath = structure ? pathInStructure(path) : path;
  return {
    structure,
    key: keyPath.join(".") || undefined,
    found: count ?? foundValueOf(error, path),
    expected: expectationOf(error, count !== undefined),
    detail: error.keyword,
  };
}

export const flawsOf = (errors: readonly ErrorObject[], subject: Subject): Flaw[] =>
  failuresOf(errors).map((failure) => flawOf(failure, subject));
