import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";

/** Our licence, and that of each package whose code is in the bundles. */
export function licenceNotices(modulePaths: string[]): string {
  const folders = new Set(
    modulePaths.map((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll("\\", "/"))?.[0] ?? "."),
  );
  const notices = [...folders].sort().map((folder) => {
    return `${folder === "." ? "dmidecode-json" : basename(folder)}\n\n${licenceOf(folder).trim()}\n`;
  });
  return notices.join(`\n${"-".repeat(80)}\n\n`);
}

/** A package without a licence file has its notices in the first comment of its code. */
function licenceOf(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file) return readFileSync(`${folder}/${file}`, "utf8");
  const { main, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const notices = /^\/\*!(.*?)\*\//s.exec(readFileSync(`${folder}/${main}`, "utf8"))?.[1];
  if (!notices || license !== "MIT") throw new Error(`${folder} has no licence file`);
  const terms = readFileSync("LICENSE", "utf8").replace(/^.*?(?=Permission is hereby)/s, "");
  return `${notices.replace(/^ \* ?/gm, "")}\n${terms}`;
}
