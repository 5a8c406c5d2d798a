import type { Origin } from "../../machine/snapshot.js";
import { isHidden } from "../folders/rules.js";
import { type EntryType, type FileTree, foldersAbove } from "../folders/walk.js";
import { tooLargeError } from "../limits.js";

/** Without the `./` or `/` that some programs put before a member's name. */
export const normalised = (name: string): string => name.replace(/^(?:\.?\/)+/, "");

/** As many links in a row as Linux follows. */
const mostLinks = 40;

/** The members of an archive, as far as it has been read. Of two with one name, the later counts. */
export class ArchiveTree implements FileTree {
  /** The content of the files that are in memory. */
  readonly contents = new Map<string, Uint8Array>();
  /** The number of each file, link and folder among the members. */
  readonly numbers = new Map<string, number>();
  private readonly namesByFolder = new Map([["", new Set<string>()]]);
  private readonly links = new Map<string, string>();
  /** The folders that hold everything. The deepest of them is the one that was packed. */
  private sharedFolders: string[] | undefined;

  constructor(private readonly origin: Origin) {}

  /** A link has a `target`. */
  add(path: string, number: number, target: string | undefined): void {
    const above = foldersAbove(path);
    for (const folder of above) {
      const names = this.namesByFolder.get(folder) ?? new Set();
      if (folder !== path) names.add(path.slice(folder.length).replace(/\/.*/s, ""));
      this.namesByFolder.set(folder, names);
      if (!this.numbers.has(folder)) this.numbers.set(folder, number);
    }
    this.sharedFolders = (this.sharedFolders ?? above).filter((folder) => path.startsWith(folder));
    this.numbers.set(path, number);
    if (target === undefined) this.links.delete(path);
    else this.links.set(path, normalised(target).replace(/\/$/, ""));
  }

  /** Where a path leads once all links in it are followed. */
  resolve(path: string): string {
    let resolved = path;
    for (let count = 0; count < mostLinks && this.links.size > 0; count++) {
      const link = foldersAbove(`${resolved}/`)
        .map((folder) => folder.slice(0, -1))
        .find((start) => this.links.has(start));
      if (link === undefined) break;
      resolved = this.links.get(link) + resolved.slice(link.length);
    }
    return resolved;
  }

  entriesOf(folder: string): Map<string, EntryType> {
    const names = [...(this.namesByFolder.get(folder) ?? [])];
    return new Map(names.map((name) => [name, this.typeOf(folder + name)]));
  }

  has(path: string): boolean {
    const resolved = this.resolve(path);
    return this.numbers.has(resolved) && !this.links.has(resolved);
  }

  /** The name of the folder that was packed may start with a dot. */
  isHidden(path: string): boolean {
    return isHidden(path.slice(this.sharedFolders?.at(-1)?.length));
  }

  isInside(file: string, folder: string): boolean {
    return this.resolve(file).startsWith(folder);
  }

  read(file: string): Uint8Array {
    const bytes = this.contents.get(this.resolve(file));
    if (!bytes) throw tooLargeError();
    return bytes;
  }

  originOf(path: string): Origin & { member: string } {
    const member = [this.origin.member, path].filter(Boolean).join("/");
    return { path: this.origin.path, member: member || "." };
  }

  private typeOf(path: string): EntryType {
    if (this.namesByFolder.has(`${path}/`)) return "folder";
    const target = this.resolve(path);
    return this.namesByFolder.has(`${target}/`) || /(?:^|\/)\.\.?$/.test(target) ? "other" : "file";
  }
}
