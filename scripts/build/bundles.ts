import { hash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type BuildOptions, build, type Metafile, type OutputFile, type Plugin, transform } from "esbuild";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

const forNode: BuildOptions = { bundle: true, platform: "node", target: "node20.19", logLevel: "warning" };
const command: BuildOptions = {
  ...forNode,
  entryPoints: ["src/cli/entry.ts"],
  minify: true,
  metafile: true,
  inject: ["scripts/build/module-url.ts"],
  define: {
    PACKAGE_VERSION: JSON.stringify(version),
    "import.meta.url": "moduleUrl",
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

/** esbuild would cut what every run needs into a chunk for each set of commands that uses it. This keeps it in one. */
const oneCoreChunk: Plugin = {
  name: "one-core-chunk",
  setup({ onResolve, onLoad }) {
    const lazyFiles = new Set<string>();
    onResolve({ filter: /^\..*\.js$/ }, ({ kind, path, resolveDir }) => {
      if (kind === "dynamic-import") lazyFiles.add(resolve(resolveDir, path.replace(/js$/, "ts")));
      return undefined;
    });
    onLoad({ filter: /\.ts$/ }, ({ path }) =>
      lazyFiles.has(path)
        ? {
            contents: `import ${JSON.stringify(resolve("src/cli/main.ts"))};${readFileSync(path, "utf8")}`,
            loader: "ts",
          }
        : undefined,
    );
  },
};

/** In chunks, so that a run loads only what it uses. esbuild splits only ES modules, which are then rewritten. */
export async function bundleCommand(): Promise<void> {
  const chunked = {
    format: "esm",
    splitting: true,
    ignoreAnnotations: true,
    plugins: [oneCoreChunk],
  } satisfies BuildOptions;
  const { outputFiles = [], metafile } = await build({
    ...command,
    ...chunked,
    outdir: "dist/cli",
    outExtension: { ".js": ".cjs" },
    write: false,
  });
  const imports = metafile?.outputs["dist/cli/entry.cjs"]?.imports ?? [];
  const atStart = [
    "entry.cjs",
    ...imports.filter(({ kind }) => kind === "import-statement").map(({ path }) => basename(path)),
  ];
  const isAtStart = ({ path }: OutputFile) => atStart.includes(basename(path));

  mkdirSync("dist/cli", { recursive: true });
  for (const chunk of outputFiles.filter((chunk) => !isAtStart(chunk)))
    writeFileSync(`dist/cli/${basename(chunk.path)}`, await forLauncher([chunk]));
  const first = await forLauncher(outputFiles.filter(isAtStart));
  const firstFile = `first-${hash("sha256", first).slice(0, 8)}.cjs`;
  writeFileSync(`dist/cli/${firstFile}`, first);
  await build({
    ...forNode,
    entryPoints: ["src/cli/launcher.ts"],
    format: "cjs",
    outfile: "dist/cli/launcher.cjs",
    define: { FIRST_FILE: JSON.stringify(firstFile) },
  });
}

/** A script whose value is an object with a function for each chunk. */
async function forLauncher(chunks: OutputFile[]): Promise<string> {
  const members = chunks.map(async ({ path, text }) => {
    const { code } = await transform(text, {
      format: "cjs",
      minify: true,
      target: "node20.19",
      supported: { "dynamic-import": false },
    });
    // The launcher reads chunks as Latin-1, and esbuild leaves only regular expressions unescaped.
    if (Buffer.byteLength(code) !== code.length) throw new Error(`${path} is not ASCII`);
    return `"./${basename(path)}": (function (module, require) {${code}})`;
  });
  return `({${(await Promise.all(members)).join(",\n")}})\n`;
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
