import type { Document } from "../generated/document.js";
import { allKinds } from "../generated/names.js";
import type { Kind, StructureOf } from "../machine/inventory.js";
import { type SchemaName, schemaNames } from "../schema/names.js";
import { type Violation, validate as violationOf } from "../schema/validate.js";
import { described, isObjectOrArray, requireChoice } from "./arguments.js";

// The public functions that work on what we have already given out.

/** The structures of one kind, in table order, with the type of that kind. */
export function structuresOf<Name extends Kind>(document: Document, kind: Name): StructureOf<Name>[] {
  if (!isObjectOrArray(document) || !Array.isArray(document.structures))
    throw new TypeError(`structuresOf takes a document that decode gave, not ${described(document)}`);
  requireChoice("kind", kind, allKinds);
  return document.structures.filter((structure): structure is StructureOf<Name> => structure.kind === kind);
}

/** The first place where a value does not fit one of the published schemas, or undefined if it fits. */
export function validate(value: unknown, schema: SchemaName = "document"): Violation | undefined {
  requireChoice("schema", schema, schemaNames);
  return violationOf(value, schema);
}
