import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { bundleCommand, bundleLibrary, bundleSingleFile } from "./build/bundles.js";
import { writeValidators } from "./build/validators.js";

rmSync("dist", { recursive: true, force: true });
writeValidators();
await Promise.all([bundleLibrary(), bundleCommand()]);
await bundleSingleFile();
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json"], {
  stdio: "inherit",
});
