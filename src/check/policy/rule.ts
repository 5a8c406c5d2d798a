import { Ajv, type Options, type ValidateFunction } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import type { Json } from "../../fields/schema.js";
import { mistakeText, parseWithPlace } from "../../input/json-mistakes.js";
import type { Flaw, Rule } from "../rule.js";
import type { Subject } from "../subject.js";
import { PolicyError } from "./error.js";
import { flawsOf } from "./flaws.js";
import { addFormats } from "./formats.js";
import { idleDemands } from "./idle-demands.js";

export interface Policy {
  rule: Rule;
  warnings: string[];
}

/** Without `strictSchema`, a misspelt keyword would demand nothing, and every table would pass. */
const ajvOptions: Options = {
  $data: true,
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

function compileSchema(schema: Json): ValidateFunction {
  if (typeof schema !== "object" || schema === null || Array.isArray(schema) || "$async" in schema) {
    throw new PolicyError("#: a policy must be a JSON Schema object");
  }
  const ajv = `${schema.$schema}`.includes("draft-07") ? new Ajv(ajvOptions) : new Ajv2020(ajvOptions);
  addFormats(ajv);
  try {
    if (ajv.validateSchema(schema)) return ajv.compile(schema);
  } catch (error) {
    if (error instanceof RangeError) throw new PolicyError("#: its references are nested too deeply");
    const { message } = error as Error;
    throw new PolicyError(`${placeOf(schema, message) ?? "#"}: ${message.replace("strict mode: ", "")}`);
  }
  throw new PolicyError(`#${ajv.errors?.[0]?.instancePath}: ${ajv.errors?.[0]?.message}`);
}

/** Only a policy that names the facts is given them, so that one which allows no other keys gives its old results. */
const usesFacts = (schema: Json) => /"facts":|[[,]"facts"[,\]]|"\$data":"[^"]*\/facts\b/.test(JSON.stringify(schema));

/** The rule that a JSON Schema over the document and its facts makes, and the demands in it that can never be made. */
export function compiledPolicy(name: string, text: string): Policy {
  const schema = parsePolicy(text);
  const fits = compileSchema(schema);
  const needsFacts = usesFacts(schema);
  const { title } = schema as { title?: Json };
  function check(subject: Subject): Flaw[] {
    const value = needsFacts ? { ...subject.document, facts: subject.facts() } : subject.document;
    try {
      return fits(value) ? [] : flawsOf(fits.errors ?? [], subject);
    } catch (error) {
      throw error instanceof RangeError ? new PolicyError(`the policy ${name} refers to itself without end`) : error;
    }
  }
  const summary = typeof title === "string" ? `Against the policy "${title}"` : "Against the policy";
  return { rule: { id: `policy/${name}`, severity: "error", summary, check }, warnings: idleDemands(schema) };
}

/** @throws {PolicyError} Under the profile `strict`, for a demand that can never be made. */
export function requireEffective({ warnings: [first] }: Policy, profiles: readonly string[] = []): void {
  if (first !== undefined && profiles.includes("strict")) throw new PolicyError(first);
}
