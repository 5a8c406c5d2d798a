import { decodeText, toByteString } from "../table/bytes.js";
import { InputError } from "../table/errors.js";
import { closeFile, openFile, readUpTo } from "./descriptors.js";
import { textOfBytes } from "./wrappings/wide-text.js";

const chunkSize = 0x10000;
const longestWideList = 256 * 2 ** 20;

/** The paths in a file that has one on each line, or a zero byte after each as `find -print0` writes them. */
export function* pathsListedIn(list: string): Generator<string> {
  const descriptor = openFile(list);
  try {
    let bytes = readUpTo(descriptor, chunkSize);
    if (isWide(bytes)) {
      bytes = readUpTo(descriptor, longestWideList, bytes);
      if (bytes.length === longestWideList) throw notAList();
      const text = textOfBytes(bytes);
      if (/\0[\r\n]\0/.test(text)) throw notAList();
      yield* pathsIn(text);
      return;
    }
    while (bytes.length === chunkSize) {
      const end = bytes.lastIndexOf(bytes.includes(0) ? "\0" : "\n") + 1;
      const paths = pathsIn(toByteString(bytes.subarray(0, end)));
      if (paths.length === 0) throw notAList();
      yield* paths;
      bytes = readUpTo(descriptor, chunkSize, bytes.subarray(end));
    }
    yield* pathsIn(toByteString(bytes));
  } finally {
    closeFile(descriptor);
  }
}

const notAList = () => new InputError("unreadable", "is not a list of paths");

/**
 * Whether a list is UTF-16 or UTF-32, as PowerShell's `>` writes it. Without a byte-order mark, `a\0b\0` could also be
 * two names after `find -print0`. A line's end, a slash or a dot between two zeros is none, and would name a folder.
 */
const isWide = (bytes: Uint8Array) =>
  /^(?:\xff\xfe|\xfe\xff|\0[^\0]\0)|\0[\r\n/\\.]\0|^[/\\.]\0[^\0]\0/.test(toByteString(bytes));

const pathsIn = (byteString: string) =>
  byteString
    .replace(/^\xef\xbb\xbf/, "")
    .split(byteString.includes("\0") ? "\0" : /\r?\n/)
    .filter(Boolean)
    .map(decodeText);
