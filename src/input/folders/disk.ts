import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { readWhole, statOf } from "../descriptors.js";
import { isHidden } from "./rules.js";
import type { EntryType, FileTree } from "./walk.js";

/** A link to a folder could loop, and a pipe or a device could block for ever. A broken link is a file that fails. */
function typeOf(entry: Dirent, path: string): EntryType {
  if (entry.isDirectory()) return "folder";
  const isFile = entry.isFile() || (entry.isSymbolicLink() && (statOf(path)?.isFile() ?? true));
  return isFile ? "file" : "other";
}

export function treeOnDisk(root: string): FileTree & { pathOf(path: string): string } {
  const pathOf = (path: string) => (path === "" ? root : join(root, path.replace(/\/$/, "")));
  return {
    pathOf,
    entriesOf(folder) {
      const entries = readdirSync(pathOf(folder), { withFileTypes: true });
      return new Map(entries.map((entry) => [entry.name, typeOf(entry, pathOf(folder + entry.name))]));
    },
    has(path) {
      const stats = statOf(pathOf(path));
      return (path.endsWith("/") ? stats?.isDirectory() : stats?.isFile()) ?? false;
    },
    isHidden,
    isInside: (file, folder) => realpathSync(pathOf(file)).startsWith(join(realpathSync(pathOf(folder)), sep)),
    read: (file) => readWhole(pathOf(file)),
    originOf: (path) => ({ path: pathOf(path) }),
  };
}
