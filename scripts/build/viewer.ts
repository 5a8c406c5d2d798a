import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { aliases, bundleIntoOne } from "./bundles.js";

const hashOf = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** One file, whose content security policy allows its own script and style and nothing else. */
export async function buildViewer(): Promise<void> {
  const define = { SAMPLE_TABLE: JSON.stringify(readFileSync("fixtures/broken-server.bin", "base64")) };
  const { code: script, notices } = await bundleIntoOne({
    input: "src/viewer/main.ts",
    platform: "browser",
    // The usual form of csv-stringify needs Node's Buffer.
    resolve: { alias: { ...aliases, "csv-stringify/sync": "csv-stringify/browser/esm/sync" } },
    transform: { target: "es2022", define },
    // Compression would put zero bytes into template literals, and HTML cannot hold those.
    output: { format: "iife", minify: { compress: false } },
  });
  const style = ["page", "fleet"].map((name) => readFileSync(`src/viewer/${name}.css`, "utf8")).join("\n");
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
  const licences = notices.replace(/--+>?/g, "");
  const page = readFileSync("src/viewer/page.html", "utf8")
    .replace("POLICY", () => policy)
    .replace("<!-- STYLE -->", () => `<style>${style}</style>`)
    .replace("<!-- SCRIPT -->", () => `<script>${script}</script>\n<!--\n${licences}-->`);
  writeFileSync("dist/viewer.html", page);
}
