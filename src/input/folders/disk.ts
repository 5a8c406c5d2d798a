import { type Dirent, lstatSync, readdirSync, realpathSync, type Stats } from "node:fs";
import { join, sep } from "node:path";
import { readWhole, statOf } from "../descriptors.js";
import { namesInLatin1, pathOnDisk } from "../file-names.js";
import { isHidden } from "./rules.js";
import type { EntryType, FileTree } from "./walk.js";

/** A link to a folder could loop, and a pipe or a device could block for ever. A broken link is a file that fails. */
function typeOf(entry: Dirent | Stats | undefined, path: string): EntryType {
  if (!entry) return "file";
  if (entry.isDirectory()) return "folder";
  const isFile = entry.isFile() || (entry.isSymbolicLink() && (statOf(path)?.isFile() ?? true));
  return isFile ? "file" : "other";
}

const realPath = (path: string) => realpathSync.native(pathOnDisk(path));

export function treeOnDisk(root: string): FileTree & { pathOf(path: string): string } {
  const pathOf = (path: string) => (path === "" ? root : join(root, path.replace(/\/$/, "")));
  return {
    pathOf,
    entriesOf(folder) {
      const entries = readdirSync(pathOnDisk(pathOf(folder)), { withFileTypes: true });
      const inUtf8 = entries.filter(({ name }) => !name.includes("\ufffd"));
      const types = new Map(inUtf8.map((entry) => [entry.name, typeOf(entry, pathOf(folder + entry.name))]));
      for (const name of inUtf8.length < entries.length ? namesInLatin1(pathOf(folder)) : []) {
        const path = pathOf(folder + name);
        types.set(name, typeOf(lstatSync(pathOnDisk(path), { throwIfNoEntry: false }), path));
      }
      return types;
    },
    has(path) {
      const stats = statOf(pathOf(path));
      return (path.endsWith("/") ? stats?.isDirectory() : stats?.isFile()) ?? false;
    },
    isHidden,
    isInside: (file, folder) => realPath(pathOf(file)).startsWith(join(realPath(pathOf(folder)), sep)),
    read: (file) => readWhole(pathOf(file)),
    originOf: (path) => ({ path: pathOf(path) }),
  };
}
