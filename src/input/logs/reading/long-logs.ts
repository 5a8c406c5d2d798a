import type { ByteStream } from "../../byte-stream.js";
import { Content } from "../../content.js";
import { lineWrappings, logForms } from "../../layers.js";
import type { Unwrapped } from "../../wrappings/wrapping.js";
import type { LogReader } from "./log.js";

// A fleet tool's log that is too long to be one payload goes through the same reader as a short one, piece by piece.

const pieceSize = 2 ** 20;

/** The text without colours, stamps and the like. */
function plainTextOf(bytes: Uint8Array): string {
  let content = new Content(bytes);
  for (const wrapping of lineWrappings) {
    const inner = wrapping(content, { path: null })?.[0]?.content;
    if (inner instanceof Content) content = inner;
  }
  return content.text;
}

/** The reader for a stream with this start, if that is a fleet tool's log. */
export function logReaderFor(start: Uint8Array): LogReader | undefined {
  const text = plainTextOf(start);
  for (const form of logForms) {
    const reader = form(text);
    if (reader) return reader;
  }
  return undefined;
}

/** The next piece of the log, cut at a line's end or between characters. No piece is too short to show its wrappings. */
async function nextPiece(stream: ByteStream): Promise<Uint8Array> {
  const bytes = await stream.take(2 * pieceSize);
  if (bytes.length < 2 * pieceSize) return bytes;
  const end = bytes.lastIndexOf("\n", pieceSize) + 1 || bytes.lastIndexOf(",", pieceSize) + 1 || pieceSize;
  stream.putBack(bytes.subarray(end));
  return bytes.subarray(0, end);
}

/** Each host's part. A stream that fails has lost hosts, so that failure follows the parts that could be read. */
export async function* partsOfLog(stream: ByteStream, reader: LogReader): AsyncGenerator<Unwrapped> {
  for (let bytes = await nextPiece(stream); bytes.length > 0; bytes = await nextPiece(stream))
    yield* reader.read(plainTextOf(bytes));
  yield* reader.end();
  if (stream.failure) throw stream.failure;
}
