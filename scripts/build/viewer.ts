import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { bundleIntoOne } from "./bundles.js";

const hashOf = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** One file, whose content security policy allows its own script and style and nothing else. */
export async function buildViewer(): Promise<void> {
  const define = { SAMPLE_TABLE: JSON.stringify(readFileSync("fixtures/broken-server.bin", "base64")) };
  const { code: script, notices } = await bundleIntoOne({
    input: "src/viewer/main.ts",
    platform: "browser",
    transform: { target: "es2022", define },
    output: { format: "iife" },
  });
  const style = readFileSync("src/viewer/page.css", "utf8");
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
  const licences = notices.replace(/--+>?/g, "");
  const page = readFileSync("src/viewer/page.html", "utf8")
    .replace("POLICY", () => policy)
    .replace("<!-- STYLE -->", () => `<style>${style}</style>`)
    .replace("<!-- SCRIPT -->", () => `<script>${script}</script>\n<!--\n${licences}-->`);
  writeFileSync("dist/viewer.html", page);
}
