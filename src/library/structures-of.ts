import type { Document } from "../generated/document.js";
import { allKinds } from "../generated/names.js";
import type { Kind, StructureOf } from "../machine/inventory.js";
import { described, isObjectOrArray, requireChoice } from "./arguments.js";

/** The structures of one kind, in table order, with the type of that kind. */
export function structuresOf<Name extends Kind>(document: Document, kind: Name): StructureOf<Name>[] {
  if (!isObjectOrArray(document) || !Array.isArray(document.structures))
    throw new TypeError(`structuresOf takes a document that decode gave, not ${described(document)}`);
  requireChoice("kind", kind, allKinds);
  return document.structures.filter((structure): structure is StructureOf<Name> => structure.kind === kind);
}
