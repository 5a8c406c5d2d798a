// Builds archives from POSIX's ustar format and PKWARE's APPNOTE, with none of the product's code.
import { crc32, deflateRawSync } from "node:zlib";
import { ascii, dword, word } from "./builder.js";

// A string has a method `link`.
export const isLink = (content) => typeof content.link === "string";

/** `type` is the header's type flag: 0 for a file, 1 for a hard link and 2 for a symbolic link. */
export function tarHeader(name, size, type = "0", link = "", prefix = "") {
  const header = Buffer.alloc(512);
  const fields = {
    0: name,
    100: "0000644",
    124: size.toString(8).padStart(11, "0"),
    148: " ".repeat(8),
    156: type + link,
    257: "ustar\x0000",
    345: prefix,
  };
  for (const [offset, text] of Object.entries(fields)) header.write(text, Number(offset));
  header.write(
    `${header
      .reduce((sum, value) => sum + value)
      .toString(8)
      .padStart(6, "0")}\0`,
    148,
  );
  return header;
}

/** `files` maps each path to its content, to `{ link }`, or to `{ hardLink }`. */
export function tar(files) {
  const entries = Object.entries(files).flatMap(([name, content]) => {
    if (isLink(content)) return [tarHeader(name, 0, "2", content.link)];
    if (content.hardLink) return [tarHeader(name, 0, "1", content.hardLink)];
    const bytes = Buffer.from(content);
    return [tarHeader(name, bytes.length), bytes, Buffer.alloc(-bytes.length & 511)];
  });
  return Buffer.concat([...entries, Buffer.alloc(1024)]);
}

/** Only the name and the Unix mode are filled in. */
function zipDirectoryEntryOfLink(name) {
  const header = Buffer.alloc(46);
  header.write("PK\x01\x02");
  header.writeUint16LE(name.length, 28);
  header.writeUint16LE(0o120777, 40);
  return Buffer.concat([header, Buffer.from(name)]);
}

/** `streamed` puts the sizes behind the data, as a program does that writes to a pipe. Flag 1 means encrypted. */
export function zip(files, { method = 8, streamed = false, flags = 0 } = {}) {
  const entries = Object.entries(files).flatMap(([name, content]) => {
    const bytes = Buffer.from(isLink(content) ? content.link : content);
    const packed = method === 8 ? deflateRawSync(bytes) : bytes;
    const sums = [crc32(bytes), packed.length, bytes.length].flatMap(dword);
    const start = [...ascii("PK\x03\x04"), ...[20, flags | (streamed ? 8 : 0), method, 0, 0].flatMap(word)];
    const header = [
      ...start,
      ...(streamed ? Array(12).fill(0) : sums),
      ...word(name.length),
      ...word(0),
      ...ascii(name),
    ];
    return [Buffer.from(header), packed, Buffer.from(streamed ? [...ascii("PK\x07\x08"), ...sums] : [])];
  });
  const links = Object.keys(files).filter((name) => isLink(files[name]));
  return Buffer.concat([
    ...entries,
    ...links.map(zipDirectoryEntryOfLink),
    Buffer.from("PK\x05\x06"),
    Buffer.alloc(18),
  ]);
}
