import type { Origin } from "../../machine/snapshot.js";
import type { InputOptions } from "../options.js";
import type { Payload, Result } from "../payload.js";

// What the files of a folder are, whether it lies on a disk or in an archive. Paths have `/` between their names, and
// that of a folder ends in one.

/** The folder in which the files of one machine were found. */
export interface FolderReader {
  /** The bytes of a file, or undefined if there is none. */
  read(path: string): Uint8Array | undefined;
  /** Where a file or a folder in it is. */
  originOf(path: string): Origin;
}

/** A kind of folder whose files are one machine together. Its paths count from the folder's top. */
export interface MachineFolder {
  /** Files and folders, any of which shows that a folder is of this kind. */
  readonly signs: readonly string[];
  /** The files that are read. */
  readonly files: readonly string[];
  /** Whether it came from elsewhere as a whole, so that a link must not lead out of it. */
  readonly isBundle: boolean;
  /** Whether a file or a folder belongs to the machine, and so is no input by itself. */
  owns(path: string): boolean;
  read(folder: FolderReader, options: InputOptions): Payload | Result;
}

/** Whether a path, counted from the folder that the user named or packed, has a name that starts with a dot. */
export const isHidden = (path: string): boolean => /(?:^|\/)\.(?!\.?(?:\/|$))/.test(path);
