import { InputError } from "../../table/errors.js";
import type { Chunks } from "../byte-stream.js";

const MiB = 2 ** 20;
const GiB = 2 ** 30;

/** The most packings inside one another. A tar.xz in a zip in a tar.gz has five. */
const mostLayers = 8;
/** The name of every member is kept in memory, so their number is limited. */
const mostMembers = 5_000_000;
const largestMember = 8 * GiB;
const largestTotal = 32 * GiB;
/** xz packs a file of zeros 6,900 times smaller, and real bundles hold such files. */
const highestRatio = 10_000;
const freeBytes = 64 * MiB;
const mostHeld = 512 * MiB;

/** A limit of the whole input was passed, so none of it is read any further. */
export class LimitError extends InputError {
  constructor(limit: string) {
    super("too_large", `is too large: ${limit}`);
  }
}

/** Counts what unpacking one input takes, and throws when it passes a limit. */
export class UnpackBudget {
  private unpacked = 0;
  private held = 0;
  private members = 0;

  /** `packedSize` is the size of the file, or what has come of a pipe so far. */
  constructor(private readonly packedSize: () => number) {}

  enter(depth: number): void {
    if (depth >= mostLayers) throw new LimitError(`the limit is ${mostLayers} layers of archives and compression`);
  }

  announce(size = 0): void {
    this.members++;
    if (this.members > mostMembers) throw new LimitError("the limit is 5,000,000 members");
    if (size > largestMember) throw new LimitError("the limit for one member of an archive is 8 GiB");
    this.demand(size);
  }

  hold(size: number): void {
    this.held += size;
    if (this.held > mostHeld)
      throw new LimitError("the limit for the members that must wait in memory is 512 MiB; unpack it first");
  }

  /** The same chunks, for as long as they stay within the limits. Each layer of compression adds to the total. */
  async *counted(chunks: Chunks): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.unpacked += chunk.length;
      this.demand(this.unpacked);
      yield chunk;
    }
  }

  private demand(size: number): void {
    if (size > largestTotal) throw new LimitError("the limit for all that an archive unpacks to is 32 GiB");
    if (size > freeBytes + highestRatio * this.packedSize())
      throw new LimitError("it unpacks to more than 10,000 times its size");
  }
}
