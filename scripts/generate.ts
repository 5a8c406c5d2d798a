import { writeFileSync } from "node:fs";
import { generatedFiles } from "./generate/index.js";

for (const [path, content] of Object.entries(await generatedFiles())) writeFileSync(path, content);
