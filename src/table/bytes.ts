/**
 * Text is carried as "byte strings", one character for each byte, until a JSON value is made of it:
 * dmidecode's text needs the bytes, and each string decides for itself whether it is UTF-8.
 */

const hexPairs = Array.from({ length: 256 }, (_, value) => value.toString(16).toUpperCase().padStart(2, "0"));
const beyondAscii = /[\x80-\xff]/;
const unprintable = /[^ -~]/g;
let utf8Decoder: InstanceType<typeof TextDecoder> | undefined;

export function toByteString(bytes: Uint8Array): string {
  // Node's Buffer is many times faster. TextDecoder will not do: its "latin1" is Windows-1252.
  if (typeof Buffer === "function") return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  let text = "";
  for (let start = 0; start < bytes.length; start += 8192) {
    text += String.fromCharCode(...bytes.subarray(start, start + 8192));
  }
  return text;
}

export function fromByteString(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** The text that a byte string encodes, or undefined if it is not UTF-8. */
export function decodeUtf8(text: string): string | undefined {
  if (!beyondAscii.test(text)) return text;
  utf8Decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    return utf8Decoder.decode(fromByteString(text));
  } catch {
    return undefined;
  }
}

/** UTF-8, or Latin-1 where that is invalid. */
export const decodeText = (text: string): string => decodeUtf8(text) ?? text;

export const encodeUtf8 = (text: string): string => toByteString(new TextEncoder().encode(text));

/** Each byte that is not printable ASCII becomes a dot, as in dmidecode's text. */
export const dotted = (text: string): string => text.replace(unprintable, ".");

export const isPrintable = (text: string): boolean => /^[ -~]*$/.test(text);

export function hexDigits(value: number | bigint, digits: number): string {
  if (typeof value === "number" && digits === 4 && value <= 0xffff) {
    return `${hexPairs[value >> 8]}${hexPairs[value & 0xff]}`;
  }
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

/** The JSON form of handles, addresses, IDs and masks. */
export const hexString = (value: number | bigint, digits: number): string => `0x${hexDigits(value, digits)}`;

export function hexBytes(bytes: Uint8Array, separator = ""): string {
  let text = "";
  for (let index = 0; index < bytes.length; index++) {
    text += (index > 0 ? separator : "") + hexPairs[bytes[index] ?? 0];
  }
  return text;
}

/** The bytes of a string of hexadecimal digits, which must hold nothing else. */
export function parseHexBytes(digits: string): Uint8Array {
  const nibble = (index: number) => (digits.charCodeAt(index) & 0xf) + (digits.charCodeAt(index) > 0x39 ? 9 : 0);
  const bytes = new Uint8Array(digits.length >> 1);
  for (let index = 0; index < bytes.length; index++) bytes[index] = (nibble(2 * index) << 4) | nibble(2 * index + 1);
  return bytes;
}

export function byteSum(bytes: Uint8Array): number {
  return bytes.reduce((sum, value) => sum + value, 0) & 0xff;
}

export function startsWith(bytes: Uint8Array, text: string, offset = 0): boolean {
  return [...text].every((character, index) => bytes[offset + index] === character.charCodeAt(0));
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
