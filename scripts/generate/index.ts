import { schemaFiles } from "./schemas.js";

/** Every committed file that is made from the source, by its path. A test fails when one is stale. */
export async function generatedFiles(): Promise<Record<string, string | Uint8Array>> {
  return { ...(await schemaFiles()) };
}
