import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { bundleCommand, bundleCommandInParts, bundleLibrary } from "./build/bundles.js";
import { writeValidators } from "./build/validators.js";
import { buildViewer } from "./build/viewer.js";

// Root runs what is built here, so no one else may be able to change it.
process.umask(process.umask(0o022) | 0o022);
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
writeValidators();
await Promise.all([bundleLibrary(), bundleCommand(), bundleCommandInParts(), buildViewer()]);
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json"], {
  stdio: "inherit",
});

// A part's cache holds only the functions that the first run with that part calls, so the runs meet the usual types.
const usualTypes = ["type-008", "type-010", "type-012", "type-013", "type-020", "dell-177", "dell-212", "dell-218"];
const tables = ["server", "laptop", ...usualTypes.map((name) => `sweep/${name}`)].map((name) => `fixtures/${name}.bin`);
for (const args of [tables, ["facts", ...tables], ["check", "fixtures/server.bin"]])
  execFileSync(process.execPath, ["scripts/build/code-cache.cjs", ...args], { stdio: "ignore" });
