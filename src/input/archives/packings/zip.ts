import { crc32, createInflateRaw } from "node:zlib";
import { decodeText, decodeUtf8, startsWith, toByteString } from "../../../table/bytes.js";
import { InputError } from "../../../table/errors.js";
import { ByteStream } from "../../byte-stream.js";
import { type Archive, CutShortError, damaged, type Member, targetOfLink } from "../packing.js";
import { inflated } from "./gzip.js";

// The headers are read here, by PKWARE's APPNOTE 4.3: of the libraries, those that read from a pipe check no CRC.

const stored = 0;
const deflated = 8;
const descriptorSignature = "PK\x07\x08";

interface Entry {
  name: string;
  isEncrypted: boolean;
  method: number;
  crc: number;
  /** Both are undefined where a descriptor follows the data. */
  packedSize: number | undefined;
  size: number | undefined;
}

async function exactly(source: ByteStream, length: number): Promise<Buffer> {
  const bytes = await source.take(length);
  if (bytes.length < length) throw source.failure ?? new CutShortError("a zip archive");
  return bytes;
}

/** The characters 80h to FFh of code page 437. */
const cp437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** A name is in CP437 unless a flag says UTF-8, but many programs write UTF-8 without that flag. */
async function readName(source: ByteStream, length: number): Promise<string> {
  const bytes = toByteString(await exactly(source, length));
  const name = decodeUtf8(bytes) ?? bytes.replace(/[\x80-\xff]/g, (byte) => cp437.charAt(byte.charCodeAt(0) - 0x80));
  return name.replaceAll("\\", "/");
}

async function readHeader(source: ByteStream): Promise<Entry> {
  const header = await exactly(source, 30);
  const name = await readName(source, header.readUint16LE(26));
  const extra = await exactly(source, header.readUint16LE(28));
  let sizes = [header.readUint32LE(22), header.readUint32LE(18)];
  for (let at = 0; at + 20 <= extra.length; at += 4 + extra.readUint16LE(at + 2)) {
    const isZip64 = extra.readUint16LE(at) === 1 && sizes.includes(0xffffffff);
    if (isZip64) sizes = [at + 4, at + 12].map((offset) => Number(extra.readBigUint64LE(offset)));
  }
  const flags = header.readUint16LE(6);
  const [size, packedSize] = flags & 0x08 ? [] : sizes;
  return {
    name,
    isEncrypted: (flags & 0x01) !== 0,
    method: header.readUint16LE(8),
    crc: header.readUint32LE(14),
    packedSize,
    size,
  };
}

async function* ofLength(source: ByteStream, length: number): AsyncGenerator<Uint8Array> {
  for (let done = 0; done < length; done += 0x10000) yield await exactly(source, Math.min(length - done, 0x10000));
}

/** Data of unknown length ends at a descriptor that gives the very length which came before it. */
async function* upToDescriptor(source: ByteStream): AsyncGenerator<Uint8Array> {
  for (let length = 0; ; ) {
    const window = await source.peek(0x10000);
    const at = window.indexOf(descriptorSignature, 0, "latin1");
    if (at === 0 && window.length >= 12 && window.readUint32LE(8) === length % 2 ** 32) return;
    const chunk = await exactly(source, Math.max(1, at < 0 ? window.length - 3 : at));
    length += chunk.length;
    yield chunk;
  }
}

/** The descriptor's CRC. Its signature is optional and its sizes have 4 or 8 bytes, so the next header shows its end. */
async function readDescriptor(source: ByteStream): Promise<number> {
  if (startsWith(await source.peek(4), descriptorSignature)) await source.take(4);
  const crc = (await exactly(source, 12)).readUint32LE(0);
  if (!/^PK[^A-z]/.test(toByteString(await source.peek(3)))) await source.take(8);
  return crc;
}

/** Why an entry's content cannot be had, if it cannot. */
function obstacleOf({ isEncrypted, method }: Entry): string | undefined {
  if (isEncrypted) return "encrypted";
  return method === stored || method === deflated ? undefined : `packed by zip's method ${method}`;
}

/** An entry's data, inflated if it is deflated. Afterwards the source stands at the end of that data. */
async function* dataOf(entry: Entry, source: ByteStream): AsyncGenerator<Uint8Array> {
  const isDeflated = entry.method === deflated && !entry.isEncrypted;
  const inflate = (data: ByteStream) => inflated(data, createInflateRaw(), "zip archive");
  if (entry.packedSize === undefined) {
    // A deflated stream shows its own end.
    yield* isDeflated ? inflate(source) : upToDescriptor(source);
    return;
  }
  const packed = new ByteStream(ofLength(source, entry.packedSize));
  try {
    yield* isDeflated ? inflate(packed) : packed.rest();
  } finally {
    // With a known length, damaged data still leaves the next member readable.
    await packed.drain();
  }
}

async function* contentOf(entry: Entry, source: ByteStream): AsyncGenerator<Uint8Array> {
  const obstacle = obstacleOf(entry);
  let crc = 0;
  for await (const chunk of dataOf(entry, source)) {
    crc = crc32(chunk, crc);
    if (!obstacle) yield chunk;
  }
  const wanted = entry.packedSize === undefined ? await readDescriptor(source) : entry.crc;
  if (obstacle) throw new InputError("unreadable", `is ${obstacle}; unpack it first`);
  if (crc !== wanted) throw damaged("member of a zip archive", "its checksum is wrong");
}

const longestLink = 1024;

/** `zip -y` saves a link as a file that holds its target. Only the directory at the end says which files those are. */
async function* linksIn(source: ByteStream, oneLiners: ReadonlyMap<string, string>): AsyncGenerator<Member> {
  while (startsWith(await source.peek(4), "PK\x01\x02")) {
    const header = await exactly(source, 46);
    const name = await readName(source, header.readUint16LE(28));
    await exactly(source, header.readUint16LE(30) + header.readUint16LE(32));
    const isLink = header.readUint16LE(40) >> 12 === 0o12;
    if (isLink) yield { name, chunks: [], target: targetOfLink(name, oneLiners.get(name) ?? "?") };
  }
}

function throwIfCutShort(error: unknown): void {
  if (error instanceof CutShortError) throw error;
}

export const zip: Archive = {
  isCompressed: true,
  async *members(source) {
    const oneLiners = new Map<string, string>();
    while (startsWith(await source.peek(4), "PK\x03\x04")) {
      const entry = await readHeader(source);
      const content = new ByteStream(contentOf(entry, source));
      const start = toByteString(await content.peek(longestLink));
      if (start.length < longestLink && !start.includes("\n")) oneLiners.set(entry.name, decodeText(start));
      yield { name: entry.name, size: entry.size, chunks: content.rest() };
      await content.drain().catch(throwIfCutShort);
    }
    yield* linksIn(source, oneLiners);
    const next = toByteString(await source.peek(4));
    if (next.length < 4) throw source.failure ?? new CutShortError("a zip archive");
    if (!next.startsWith("PK")) throw damaged("zip archive", "a member's header is missing");
    await source.drain();
  },
};
