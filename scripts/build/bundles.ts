import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build } from "rolldown";
import { licenceNotices } from "./licences.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const commandEntry = "src/cli/start/main-or-worker.ts";

/** The CommonJS form of jsonc-parser loads its parts in a way that no bundler can follow. */
export const aliases = { "jsonc-parser": "jsonc-parser/lib/esm/main.js" };

const shared = {
  platform: "node",
  resolve: { alias: aliases },
  // jsonc-parser's formatter makes a large table when it is loaded. We do not use it, so it can be left out.
  treeshake: { moduleSideEffects: [{ test: /jsonc-parser/, sideEffects: false }] },
  // Parentheses around a module would make V8 compile it at the start, though most runs never load it.
  optimization: { pifeForModuleWrappers: false },
  transform: {
    target: "node20.19",
    define: {
      PACKAGE_VERSION: JSON.stringify(version),
      // CommonJS has no `import.meta`. yargs asks it for translations that we do not use, and any system accepts this URL.
      "import.meta.url": JSON.stringify("file:///C:/dmidecode-json/yargs/lib/platform-shims/esm.mjs"),
      "import.meta.resolve": "undefined",
    },
  },
} satisfies BuildOptions;

/** V8 reads ASCII faster than UTF-8, and the loader of the command's parts counts on it. */
const minify = { codegen: { removeWhitespace: true, asciiOnly: true } };

/** The library's modules that hold its public functions. */
const portableParts = ["structures-of", "validate", "decode", "facts", "summary", "check", "diff", "dump-bin"];

/** Each part is an entry of its own, so that its code is in files which a user's bundler can leave out. */
function bundleEntry(name: "index" | "browser", platform: "node" | "browser", parts: string[]) {
  const partEntries = parts.map((part) => [`${name}/${part}`, `src/library/${part}.ts`]);
  return build({
    ...shared,
    platform,
    input: { [name]: `src/${name}.ts`, ...Object.fromEntries(partEntries) },
    // Importing a module of ours does nothing by itself, as package.json promises.
    treeshake: { moduleSideEffects: false },
    output: { dir: "dist", chunkFileNames: `${name}/[name]-[hash].js`, minify },
  });
}

export async function bundleLibrary(): Promise<void> {
  await bundleEntry("index", "node", [...portableParts, "files", "this-machine"]);
  await bundleEntry("browser", "browser", portableParts);
}

/** The code of an entry and all that it imports, and the licences of that code. */
export async function bundleIntoOne(options: BuildOptions): Promise<{ code: string; notices: string }> {
  const { output } = await build({
    ...shared,
    ...options,
    write: false,
    output: { codeSplitting: false, comments: false, minify, ...options.output },
  });
  return { code: output[0].code, notices: licenceNotices(output[0].moduleIds) };
}

/** The whole command as one file that runs by itself. */
export async function bundleCommand(): Promise<void> {
  const { code, notices } = await bundleIntoOne({
    input: commandEntry,
    output: { format: "cjs", dynamicImportInCjs: false },
  });
  writeFileSync("dist/LICENSES.txt", notices);
  const text = `#!/usr/bin/env node\n${code}\n/*\n${notices.replaceAll("*/", "* /")}*/\n`;
  writeFileSync("dist/dmidecode-json.cjs", text, { mode: 0o755 });
}

/**
 * The same command in parts, of which a run reads only those that it needs, and the loader that starts each from
 * a cache. They are CommonJS, since starting Node's loader of ES modules takes longer than decoding a table.
 */
export async function bundleCommandInParts(): Promise<void> {
  await build({
    ...shared,
    // js-yaml is loaded with `require`, at which no bundler splits, so it is made a part by name.
    input: { main: commandEntry, "js-yaml": fileURLToPath(import.meta.resolve("js-yaml")) },
    external: ["js-yaml"],
    preserveEntrySignatures: "allow-extension",
    output: {
      dir: "dist/command",
      format: "cjs",
      entryFileNames: "[name].cjs",
      chunkFileNames: "[name].cjs",
      paths: { "js-yaml": "./js-yaml.cjs" },
      dynamicImportInCjs: false,
      comments: false,
      postBanner: "(function (exports, require) {",
      postFooter: "})",
      minify,
    },
  });
  const output = { file: "dist/command/loader.cjs", format: "cjs" } as const;
  await build({ ...shared, input: "src/cli/start/cached-loader.ts", output });
}
