// A tree of files maps each path to its content, to `{ link }`, or to `{ hardLink }`.
import { linkSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { isLink } from "./archives.js";
import { folder } from "./run.js";

export const under = (top, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [top + name, content]));

export function onDisk(files) {
  const entries = Object.entries(files);
  const root = folder(Object.fromEntries(entries.filter(([, content]) => !isLink(content) && !content.hardLink)));
  for (const [name, content] of entries) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    if (isLink(content)) symlinkSync(content.link, join(root, name));
    if (content.hardLink) linkSync(join(root, content.hardLink), join(root, name));
  }
  return root;
}

/** Zip has no hard links, and holds a copy. */
export const withCopies = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [name, files[content.hardLink] ?? content]));
