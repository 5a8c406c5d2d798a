import { builtFixtures } from "../../test/support/fixtures.js";
import { diagnosticsReference, factsReference, fieldReference } from "./field-reference.js";
import { commandReference, manPage } from "./manual.js";
import { memoryMakersModule } from "./memory-makers.js";
import { namesModule } from "./names.js";
import { ruleReference } from "./rule-reference.js";
import { schemaFiles } from "./schemas.js";

/** Every committed file that is made from the source, by its path. A test fails when one is stale. */
export async function generatedFiles(): Promise<Record<string, string | Uint8Array>> {
  return {
    ...(await schemaFiles()),
    ...builtFixtures,
    "src/generated/names.ts": namesModule(),
    "src/generated/memory-makers.ts": memoryMakersModule(),
    "docs/reference/fields.md": fieldReference(),
    "docs/reference/facts.md": factsReference(),
    "docs/reference/diagnostics.md": diagnosticsReference(),
    "docs/reference/rules.md": ruleReference(),
    "docs/reference/command-line.md": commandReference(),
    "man/dmidecode-json.1": manPage(),
  };
}
