import { startsWith } from "../table/bytes.js";
import { InputError } from "../table/errors.js";
import { CutShortError } from "./archives/packing.js";
import type { ByteStream } from "./byte-stream.js";
import { isImage } from "./formats/detect.js";
import { inputLimit, jsonValueLimit, savedLimit, tooLargeError } from "./limits.js";
import type { LogReader } from "./logs/reading/log.js";
import { logReaderFor, partsOfLog } from "./logs/reading/long-logs.js";
import { emptyOutputError } from "./open.js";
import type { InputOptions } from "./options.js";
import type { Payload } from "./payload.js";
import { looksSaved } from "./saved/documents.js";

type Piece = Pick<Payload, "bytes" | "damage" | "piece" | "part">;

/** The message for a stream that was cut short, whose bytes so far are still good. Any other failure is thrown. */
function damageOf({ failure }: ByteStream, rest: Uint8Array): string | undefined {
  if (failure instanceof CutShortError && rest.length > 0) return failure.message;
  if (failure) throw failure;
  return undefined;
}

/** Where the last saved machine starts. The lines of `--format ndjson` belong together for as long as their source stays. */
function startOfLastSaved(bytes: Buffer): number {
  const lastLine = bytes.lastIndexOf("\n{", -0x1000);
  const source = /^\n\{"source":\{.*?\},"handle"/.exec(bytes.toString("latin1", lastLine, lastLine + 0x1000))?.[0];
  return (source === undefined ? lastLine : bytes.indexOf(source, 0, "latin1")) + 1;
}

const startOfLastReport = (bytes: Buffer) => bytes.lastIndexOf("\n# dmidecode ", inputLimit - 1) + 1;

/** The start of a stream, up to where it can be cut. Empty if there is no such place within the limit. */
async function takePiece(stream: ByteStream, limit: number, lastStartIn: (bytes: Buffer) => number) {
  const bytes = await stream.take(limit + 1);
  if (bytes.length <= limit) return { bytes, isLast: true };
  const end = lastStartIn(bytes);
  stream.putBack(bytes.subarray(end));
  return { bytes: bytes.subarray(0, end), isLast: false };
}

async function takeSaved(stream: ByteStream) {
  for (const limit of [savedLimit, jsonValueLimit]) {
    const taken = await takePiece(stream, limit, startOfLastSaved);
    if (taken.isLast || taken.bytes.length > 0) return taken;
  }
  throw tooLargeError(jsonValueLimit);
}

async function takeReports(stream: ByteStream) {
  const taken = await takePiece(stream, inputLimit, startOfLastReport);
  if (taken.isLast || taken.bytes.length > 0) return taken;
  const isUtf16 = startsWith(await stream.peek(2), "\xff\xfe");
  const advice = isUtf16 ? "a longer text must be in UTF-8" : "for an image of RAM, give --input-format memory";
  throw tooLargeError(inputLimit, `; ${advice}`);
}

async function* piecesOfLog(stream: ByteStream, reader: LogReader): AsyncGenerator<Piece> {
  let piece = 0;
  for await (const { content, host, naming } of partsOfLog(stream, reader)) {
    if (content instanceof InputError)
      yield { bytes: new Uint8Array(), piece, part: { host, failure: content.message } };
    else yield { bytes: content.bytes, piece, part: { host, naming } };
    piece++;
  }
  if (piece === 0) throw emptyOutputError();
}

/** The reader for a stream that is longer than one report may be, if it is a fleet tool's log. */
function readerOfLong(start: Buffer, { inputFormat = "auto" }: InputOptions): LogReader | undefined {
  if (isImage(start, inputFormat)) {
    const advice = "which can be searched only in a plain file; save it as a file";
    throw new InputError("unreadable", `is an image of memory, ${advice}`);
  }
  // An image of RAM can hold a log too.
  const isText = ["auto", "text"].includes(inputFormat) && !start.subarray(0, 0x1000).includes(0);
  return isText ? logReaderFor(start) : undefined;
}

/** Cuts an unpacked stream into payloads. The size limit is for one machine, so the cuts fall between machines. */
export async function* piecesOf(stream: ByteStream, options: InputOptions): AsyncGenerator<Piece> {
  const start = await stream.peek(inputLimit + 1);
  const isSaved = looksSaved(start.toString("latin1", 0, 0x1000));
  const reader = start.length > inputLimit && !isSaved ? readerOfLong(start, options) : undefined;
  if (reader) {
    yield* piecesOfLog(stream, reader);
    return;
  }
  for (let piece = 0; ; piece++) {
    const { bytes, isLast } = await (isSaved ? takeSaved(stream) : takeReports(stream));
    if (isLast) {
      yield { bytes, damage: damageOf(stream, bytes), ...(piece > 0 && { piece }) };
      return;
    }
    yield { bytes, piece };
  }
}
