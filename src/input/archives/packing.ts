import { posix } from "node:path";
import { InputError } from "../../table/errors.js";
import type { ByteStream, Chunks } from "../byte-stream.js";

/** A file, a link or a folder in an archive. The name of a folder ends in `/`. */
export interface Member {
  readonly name: string;
  /** The content. It must be read before the next member is asked for, or not at all. */
  readonly chunks: Chunks;
  /** The size in bytes, if the archive gives it before the content. */
  readonly size?: number | undefined;
  /** For a link: the path that it leads to, counted from the archive's top. */
  readonly target?: string;
}

/** A compression or an archive format. It is undone as a stream, since what it holds can be of any size. */
export type Packing = Compression | Archive;

export interface Compression {
  /** Whether its library can have only one stream open at a time. */
  readonly isExclusive?: boolean;
  decompress(source: ByteStream): Chunks;
}

export interface Archive {
  /** Whether its members can be larger than the bytes that it takes for them. */
  readonly isCompressed: boolean;
  members(source: ByteStream): AsyncIterable<Member>;
}

/** The file ends too early. Unlike other damage, this leaves the bytes so far trustworthy. */
export class CutShortError extends InputError {
  /** `what` is such as "a gzip file". */
  constructor(what: string) {
    super("unreadable", `is ${what} that is cut short`);
  }
}

/** What a library threw, as the fault of the input. `what` is such as "gzip file". */
export function damaged(what: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError("unreadable", `is a damaged ${what} (${error instanceof Error ? error.message : error})`);
}

/** Where a symbolic link leads, counted from the archive's top. */
export const targetOfLink = (name: string, link: string): string =>
  posix.isAbsolute(link) ? link : posix.join(posix.dirname(name), link);
