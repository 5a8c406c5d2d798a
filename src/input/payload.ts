import { type Origin, type Snapshot, withDamage } from "../machine/snapshot.js";
import { InputError } from "../table/errors.js";
import { asInputError } from "./system-errors.js";
import type { Unwrapped } from "./wrappings/wrapping.js";

// What passes between the three steps of reading: `find` gives payloads, and `open` makes results of them.

/** Bytes that fit in memory. It is plain data, so that it can go to a worker. */
export interface Payload {
  readonly origin: Origin;
  readonly bytes: Uint8Array;
  /** Set if the file is damaged and the bytes are only a part of it: a predicate such as "is cut short". */
  readonly damage?: string | undefined;
  /** Whether the bytes came out of an archive or a compressed file, so that their offsets are not the file's. */
  readonly isUnpacked?: boolean;
  /** Its place, from 0, among the pieces of a stream that is too long to be one payload. */
  readonly piece?: number;
  /** For a part of a fleet tool's log: its host, and the tool's message if that host failed. */
  readonly part?: Pick<Unwrapped, "host" | "naming"> & { readonly failure?: string };
}

/** One machine, or the reason why one that should be there cannot be read. */
export type Result =
  | { readonly origin: Origin; readonly snapshot: Snapshot; readonly error?: undefined }
  | { readonly origin: Origin; readonly error: InputError; readonly snapshot?: undefined };

/** Something about an archive that is no failure, but that the user is told. */
export interface Notice {
  readonly origin: Origin;
  readonly notice: string;
  /** The members that hold no table or report, if the notice is about those. */
  readonly skipped?: readonly string[];
}

/** What `find` gives. A failure, a RAM image or a copy of sysfs has no bytes to hand on, so it is a result already. */
export type Found = Payload | Result | Notice;

/** A failed system call, or an `InputError`, as a result. Anything else is our own fault, and is thrown again. */
export const failure = (origin: Origin, error: unknown): Result => ({ origin, error: asInputError(error) });

/** What `read` gives, or else its failure. */
export function orFailure<Read>(origin: Origin, read: () => Read): Read | Result {
  try {
    return read();
  } catch (error) {
    return failure(origin, error);
  }
}

export function snapshotOrThrow({ snapshot, error }: Result): Snapshot {
  if (error) throw error;
  return snapshot;
}

/** Marks the last result as damaged, since a damaged wrapping loses its end. */
export function withDamageToLast(results: Result[], damage: string | undefined): Result[] {
  const last = results.at(-1);
  if (damage === undefined || !last) return results;
  const { origin, snapshot, error } = last;
  if (snapshot) return results.with(-1, { origin, snapshot: withDamage(snapshot, damage) });
  const message = `${damage}, and what is left ${error.message}`;
  return results.with(-1, { origin, error: new InputError(error.code, message) });
}
