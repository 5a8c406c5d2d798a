import type { Wants } from "../fields/events.js";
import type { Document } from "../generated/document.js";
import documentValidator from "../generated/validators/document.validator.js";
import { guarded } from "../schema/guard.js";
import { schemaVersion } from "../schema/version.js";
import { TreeVisitor } from "../visitors/tree.js";
import type { Snapshot } from "./snapshot.js";

export interface DocumentOptions {
  /** Add each structure's bytes as `raw`, as `--dump` does. */
  raw?: boolean;
}

/** A document that is not checked, for code that only reads it and has its own output checked. */
export function assemble(snapshot: Snapshot, tree = new TreeVisitor()): Document {
  snapshot.visit(tree);
  const { source, smbios } = snapshot;
  return { schema_version: schemaVersion, source, smbios, structures: tree.structures, diagnostics: tree.diagnostics };
}

export function documentOf(snapshot: Snapshot, { raw }: DocumentOptions = {}, wants?: Wants): Document {
  return guarded(documentValidator, assemble(snapshot, new TreeVisitor(raw, wants)));
}
