import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { type BuildOptions, build, type Metafile, transform } from "esbuild";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

const forNode: BuildOptions = { bundle: true, platform: "node", target: "node20.19", logLevel: "warning" };
const command: BuildOptions = {
  ...forNode,
  entryPoints: ["src/cli/entry.ts"],
  minify: true,
  metafile: true,
  // yargs asks where it is, to find translations that we do not use.
  define: {
    PACKAGE_VERSION: JSON.stringify(version),
    "import.meta.url": "__filename",
    "import.meta.resolve": "undefined",
  },
};

export async function bundleLibrary(): Promise<void> {
  const entry = { ...forNode, format: "esm", outdir: "dist", minifyWhitespace: true, minifySyntax: true } as const;
  await Promise.all([
    build({ ...entry, entryPoints: ["src/index.ts"] }),
    build({ ...entry, entryPoints: ["src/portable.ts"], platform: "browser" }),
  ]);
}

/** In chunks, so that a run loads only what it uses. esbuild splits only ES modules, which are then rewritten. */
export async function bundleCommand(): Promise<void> {
  const { outputFiles = [] } = await build({
    ...command,
    format: "esm",
    splitting: true,
    outdir: "dist/cli",
    outExtension: { ".js": ".cjs" },
    write: false,
  });
  mkdirSync("dist/cli", { recursive: true });
  for (const { path, text } of outputFiles) {
    const { code } = await transform(text, {
      format: "cjs",
      minify: true,
      target: "node20.19",
      supported: { "dynamic-import": false },
    });
    writeFileSync(`dist/cli/${basename(path)}`, code);
  }
}

export async function bundleSingleFile(): Promise<void> {
  const { outputFiles = [], metafile } = await build({ ...command, format: "cjs", write: false });
  const notices = licenceNotices(metafile);
  writeFileSync("dist/LICENSES.txt", notices);
  const text = `#!/usr/bin/env node\n${outputFiles[0]?.text}\n/*\n${notices.replaceAll("*/", "* /")}*/\n`;
  writeFileSync("dist/dmidecode-json.cjs", text, { mode: 0o755 });
}

/** Our licence, and that of each package whose code is in the bundles. */
function licenceNotices(metafile: Metafile | undefined): string {
  const folders = new Set(
    Object.keys(metafile?.inputs ?? {}).map((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? "."),
  );
  const notices = [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file`);
    return `${folder === "." ? "dmidecode-json" : basename(folder)}\n\n${readFileSync(`${folder}/${file}`, "utf8").trim()}\n`;
  });
  return notices.join(`\n${"-".repeat(80)}\n\n`);
}
