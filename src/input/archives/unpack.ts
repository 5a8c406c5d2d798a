import type { Origin } from "../../machine/snapshot.js";
import { counted } from "../../output/wording.js";
import { InputError } from "../../table/errors.js";
import { ByteStream, type Chunks } from "../byte-stream.js";
import { inputLimit } from "../limits.js";
import { piecesOf } from "../long-streams.js";
import type { FindOptions } from "../options.js";
import type { Found, Notice } from "../payload.js";
import { LimitError, UnpackBudget } from "./budget.js";
import type { Archive, Compression, Member, Packing } from "./packing.js";
import { Recording } from "./recording.js";
import { type PackingName, packingNameOf, signatureSpace } from "./signatures.js";
import { ArchiveWalk } from "./walk.js";
import { holdsMachine } from "./wanted.js";

const packings: Record<PackingName, () => Promise<Packing>> = {
  gzip: async () => (await import("./packings/gzip.js")).gzip,
  xz: async () => (await import("./packings/xz.js")).xz,
  bzip2: async () => (await import("./packings/bzip2.js")).bzip2,
  tar: async () => (await import("./packings/tar.js")).tar,
  zip: async () => (await import("./packings/zip.js")).zip,
};

/** A file, or what a packing holds. */
interface Stream {
  readonly origin: Origin;
  readonly chunks: Chunks;
  /** Gives the chunks once more, where that is possible. */
  readonly again?: (() => Chunks) | undefined;
}

/** Undoes the packings of one input as a stream. Nothing is written to disk. */
export async function* unpack(input: Stream, packedSize: () => number, options: FindOptions): AsyncGenerator<Found> {
  const unpacker = new Unpacker(options, new UnpackBudget(packedSize));
  let isEmpty = true;
  for await (const found of unpacker.all(input)) {
    isEmpty &&= "notice" in found;
    yield found;
  }
  if (isEmpty) throw new InputError("not_smbios", "is an archive without a table or a report in it");
  if (unpacker.skipped.size > 0) yield skippedNotice(input.origin, [...unpacker.skipped]);
}

function skippedNotice(origin: Origin, skipped: string[]): Notice {
  const examples = skipped.slice(0, 3).join(", ") + (skipped.length > 3 ? " and more" : "");
  return {
    origin,
    skipped,
    notice: `skipped ${counted(skipped.length, "member")} without a table or a report: ${examples}`,
  };
}

/** Unpacks one input. In its methods, `layers` are the open packings around a stream. */
class Unpacker {
  readonly skipped = new Set<string>();
  /** Streams that wait for an outer layer of their own packing to end. */
  private readonly postponed: { stream: Stream; depth: number }[] = [];
  /** The errors that were given. An outer layer's error surfaces in a member first, and must not be given twice. */
  private readonly reported = new Set<unknown>();

  constructor(
    private readonly options: FindOptions,
    private readonly budget: UnpackBudget,
  ) {}

  async *all(input: Stream): AsyncGenerator<Found> {
    yield* this.read(input, [], 0);
    for (const { stream, depth } of this.postponed) yield* this.read(stream, [], depth);
  }

  /** Reads a stream, and gives its damage as a result so that the other members are still read. */
  private async *read(stream: Stream, layers: readonly Packing[], depth: number): AsyncGenerator<Found> {
    const content = new ByteStream(stream.chunks);
    try {
      const name = packingNameOf(await content.peek(signatureSpace));
      if (name) yield* this.readPacked(await packings[name](), { ...stream, chunks: content.rest() }, layers, depth);
      else yield* this.readPlain(stream.origin, content, depth > 0);
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof LimitError) throw error;
      if (!this.reported.has(error)) yield { origin: stream.origin, error };
      this.reported.add(error);
    } finally {
      await content.close();
    }
  }

  private async *readPlain(origin: Origin, content: ByteStream, isUnpacked: boolean): AsyncGenerator<Found> {
    if (origin.member !== undefined && !(await this.isWanted(origin, content))) this.skipped.add(origin.member);
    else for await (const piece of piecesOf(content, this.options)) yield { origin, isUnpacked, ...piece };
  }

  private async isWanted(origin: Origin, content: ByteStream): Promise<boolean> {
    const bytes = await content.peek(inputLimit + 1);
    if (this.options.everyMember || content.failure) return true;
    return holdsMachine({ origin, bytes }, this.options);
  }

  private async *readPacked(
    packing: Packing,
    stream: Stream,
    layers: readonly Packing[],
    depth: number,
  ): AsyncGenerator<Found> {
    this.budget.enter(depth);
    if ("decompress" in packing && packing.isExclusive && layers.includes(packing)) {
      await this.postpone(stream, depth);
      return;
    }
    const inner = "decompress" in packing ? [this.decompressed(packing, stream)] : this.walked(packing, stream);
    for await (const item of inner) {
      if ("chunks" in item) yield* this.read(item, [...layers, packing], depth + 1);
      else yield item;
    }
  }

  private decompressed(compression: Compression, stream: Stream): Stream {
    const { chunks, again } = repeatable(stream);
    const decompress = (packed: Chunks) => this.budget.counted(compression.decompress(new ByteStream(packed)));
    return { origin: stream.origin, chunks: decompress(chunks), again: () => decompress(again()) };
  }

  private async *walked(archive: Archive, stream: Stream): AsyncGenerator<Stream | Found> {
    const { chunks, again } = repeatable(stream);
    const walk = new ArchiveWalk(stream.origin, this.options, this.budget);
    yield* walk.walk(this.membersOf(archive, chunks), () => this.membersOf(archive, again()));
    const notice = "was read by itself, before later members showed that it belongs to a machine's folder";
    for (const member of walk.misjudged())
      if (!this.skipped.delete(member)) yield { origin: { ...stream.origin, member }, notice };
  }

  private async *membersOf(archive: Archive, chunks: Chunks): AsyncGenerator<Member> {
    const source = new ByteStream(chunks);
    try {
      for await (const member of archive.members(source)) {
        this.budget.announce(member.size);
        const content = new ByteStream(archive.isCompressed ? this.budget.counted(member.chunks) : member.chunks);
        yield { ...member, chunks: content.rest() };
        // A member that is passed over must be unpacked to reach the next, and so it counts too.
        if (archive.isCompressed) await content.drain().catch(throwIfLimit);
      }
    } finally {
      await source.close();
    }
  }

  private async postpone({ origin, chunks }: Stream, depth: number): Promise<void> {
    const held: Uint8Array[] = [];
    for await (const chunk of chunks) {
      this.budget.hold(chunk.length);
      held.push(chunk);
    }
    this.postponed.push({ stream: { origin, chunks: held, again: () => held }, depth });
  }
}

function throwIfLimit(error: unknown): void {
  if (error instanceof LimitError) throw error;
}

function repeatable({ chunks, again }: Stream): { chunks: Chunks; again: () => Chunks } {
  if (again) return { chunks, again };
  const recording = new Recording(chunks);
  return { chunks: recording.chunks(), again: () => recording.again() };
}
