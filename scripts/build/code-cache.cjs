// Runs the built command on the given arguments, then saves what V8 has compiled for the parts that have no cache yet.
const { existsSync, writeFileSync } = require("node:fs");
const { cacheFiles } = require("../../dist/command/loader.cjs");

process.on("exit", () => {
  for (const [path, content] of cacheFiles()) if (!existsSync(path)) writeFileSync(path, content, { mode: 0o644 });
});
