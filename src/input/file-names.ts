import { existsSync, readdirSync } from "node:fs";
import { decodeText, encodeUtf8, fromByteString, toByteString } from "../table/bytes.js";

// A file's name is bytes, which Node reads as UTF-8 with U+FFFD for what is not. We show such a name as Latin-1.

const replacement = "\ufffd";

const bufferOf = (byteString: string) => Buffer.from(fromByteString(byteString));

/** The bytes of one name in a folder, which ends in `/` or is empty. Both are byte strings. */
function nameOnDisk(folder: string, name: string): string {
  const asUtf8 = encodeUtf8(name);
  if (existsSync(bufferOf(folder + asUtf8)) || !existsSync(bufferOf(folder || "."))) return asUtf8;
  if (!name.includes(replacement)) return /^[\0-\xff]*$/.test(name) ? name : asUtf8;
  const [match, other] = readdirSync(bufferOf(folder || "."), "buffer").filter((bytes) => `${bytes}` === name);
  return match && !other ? toByteString(match) : asUtf8;
}

/** What to hand the system for a path that may have a name which is not UTF-8. */
export function pathOnDisk(path: string): string | Buffer {
  if (process.platform === "win32" || /^[\0-\x7f]*$/.test(path) || existsSync(path)) return path;
  const [first = "", ...rest] = path.split("/");
  return bufferOf(rest.reduce((folder, name) => `${folder}/${nameOnDisk(`${folder}/`, name)}`, nameOnDisk("", first)));
}

/** The names in a folder that are not UTF-8, as we show them. */
export function namesInLatin1(folder: string): string[] {
  const entries = readdirSync(pathOnDisk(folder), "buffer");
  const asUtf8 = new Set(entries.map(String));
  return entries
    .filter((bytes) => `${bytes}`.includes(replacement))
    .map((bytes) => [decodeText(toByteString(bytes)), `${bytes}`] as const)
    .map(([latin1, lossy]) => (asUtf8.has(latin1) ? lossy : latin1));
}
