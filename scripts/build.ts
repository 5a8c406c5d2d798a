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

// The first run decides which functions the launcher's cache holds. This one meets the types that most tables have.
const usualTypes = ["008", "010", "012", "013", "020"].map((type) => `fixtures/sweep/type-${type}.bin`);
execFileSync(process.execPath, ["bin/dmidecode-json.cjs", "fixtures/server.bin", ...usualTypes], { stdio: "ignore" });
