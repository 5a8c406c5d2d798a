import type { Origin } from "../../machine/snapshot.js";
import type { InputOptions } from "../options.js";
import { failure, orFailure, type Payload, type Result } from "../payload.js";
import { bundles } from "./bundles.js";
import type { MachineFolder } from "./rules.js";
import { sysfsCopies } from "./sysfs.js";

/** The first kind that fits a folder takes it. */
export const machineFolders: readonly MachineFolder[] = [...bundles, ...sysfsCopies];

/** `other` is a link to a folder, a pipe or a device, none of which is read. */
export type EntryType = "file" | "folder" | "other";

/** A folder on a disk, or the members of an archive. Paths count from its top, and that of a folder ends in `/`. */
export interface FileTree {
  entriesOf(folder: string): ReadonlyMap<string, EntryType>;
  /** Whether the path leads to a file, or to a folder if it ends in `/`. Links are followed. */
  has(path: string): boolean;
  isHidden(path: string): boolean;
  /** Whether the file is in this folder, once all links are followed. */
  isInside(file: string, folder: string): boolean;
  read(file: string): Uint8Array | undefined;
  originOf(path: string): Origin;
}

/** A file that is an input by itself, or with `kind`, a folder whose files are one machine together. */
export interface TreeInput {
  readonly path: string;
  readonly kind?: MachineFolder;
}

/** Tells the paths that belong to a machine in a folder above. */
type IsOwned = (path: string) => boolean;

/** The machine that a folder is, if it is one, and what is then owned below it. */
function enter(folder: string, has: (sign: string) => boolean, isOwnedAbove: IsOwned) {
  const isShown = (sign: string) => has(sign) && !isOwnedAbove(folder + sign);
  const kind = machineFolders.find(({ signs }) => signs.some(isShown));
  const isOwned: IsOwned = kind ? (path) => isOwnedAbove(path) || kind.owns(path.slice(folder.length)) : isOwnedAbove;
  return { kind, isOwned };
}

/** Every input in a tree, sorted by name, and a failure for each folder that cannot be listed. */
export function* walkTree(
  tree: FileTree,
  folder = "",
  isOwnedAbove: IsOwned = () => false,
): Generator<TreeInput | Result> {
  let entries: ReadonlyMap<string, EntryType>;
  try {
    entries = tree.entriesOf(folder);
  } catch (error) {
    yield failure(tree.originOf(folder), error);
    return;
  }
  const has = (sign: string) => entries.has(sign.replace(/\/.*/, "")) && tree.has(folder + sign);
  const { kind, isOwned } = enter(folder, has, isOwnedAbove);
  if (kind) yield { path: folder, kind };
  for (const name of [...entries.keys()].sort()) {
    const type = entries.get(name);
    const path = folder + name + (type === "folder" ? "/" : "");
    if (type === "other" || tree.isHidden(path) || isOwned(path)) continue;
    if (type === "folder") yield* walkTree(tree, path, isOwned);
    else yield { path };
  }
}

/** The folders that a path lies in, from the tree's own, which is "", down. */
export const foldersAbove = (path: string): string[] => [
  "",
  ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)),
];

/** Whether `walkTree` would pass over a file because it belongs to a machine's folder. */
export function isInMachineFolder(tree: FileTree, file: string): boolean {
  let isOwned: IsOwned = () => false;
  for (const folder of foldersAbove(file)) {
    isOwned = enter(folder, (sign) => tree.has(folder + sign), isOwned).isOwned;
    if (isOwned(file)) return true;
  }
  return false;
}

export function readMachineFolder(
  tree: FileTree,
  top: string,
  kind: MachineFolder,
  options: InputOptions,
): Payload | Result {
  const mayRead = (file: string) => tree.has(file) && (!kind.isBundle || tree.isInside(file, top));
  const folder = {
    read: (file: string) => (mayRead(top + file) ? tree.read(top + file) : undefined),
    originOf: (path: string) => tree.originOf(top + path),
  };
  return orFailure(tree.originOf(top), () => kind.read(folder, options));
}
