import unbzip2 from "@openpgp/unbzip2-stream";
import { ByteStream } from "../../byte-stream.js";
import type { Compression } from "../packing.js";
import { type Decompressor, decompressed } from "./web-streams.js";

const library: Decompressor = {
  name: "bzip2 file",
  article: "a",
  open: unbzip2,
  next: (source) => source.next(0x10000),
  // It reads past the end of its last buffer, unless the cut falls between two blocks.
  isStarved: (error) => error instanceof TypeError || `${error}`.includes("prematurely"),
};

/** The bits that end a stream: the mark 177245385090h, a checksum, and zeros up to the next byte. */
const endOfStream = /000101110111001001000101001110000101000010010000[01]{32}0{0,7}$/;
const longestEnd = 11;
/** bsdtar fills its last block of 10 KiB, unless it is told another size. */
const longestPadding = 2 ** 20;

const bitsOf = (bytes: Uint8Array) => [...bytes].map((byte) => byte.toString(2).padStart(8, "0")).join("");

/** bsdtar pads what it writes to a pipe, and the library takes the zeros for another stream. Some may be the stream's. */
function withoutPadding(tail: Uint8Array): Uint8Array {
  const firstZero = tail.findLastIndex((byte) => byte !== 0) + 1;
  for (let end = firstZero; end < firstZero + longestEnd; end++)
    if (endOfStream.test(bitsOf(tail.subarray(Math.max(0, end - longestEnd), end)))) return tail.subarray(0, end);
  return tail;
}

async function* unpadded(source: ByteStream): AsyncGenerator<Uint8Array> {
  while ((await source.peek(2 * longestPadding)).length === 2 * longestPadding) yield await source.take(longestPadding);
  yield withoutPadding(await source.take(2 * longestPadding));
  await source.drain();
}

export const bzip2: Compression = { decompress: (source) => decompressed(new ByteStream(unpadded(source)), library) };
