// Builds SMBIOS tables from DSP0134 alone, with none of the product's code.

const littleEndian = (width) => (value) =>
  Array.from({ length: width }, (_, index) =>
    Number((BigInt.asUintN(8 * width, BigInt(value)) >> BigInt(8 * index)) & 0xffn),
  );

export const [word, dword, qword] = [2, 4, 8].map(littleEndian);
export const ascii = (text) => [...Buffer.from(text, "latin1")];
export const hex = (digits) => [...Buffer.from(digits.replace(/[^0-9a-f]/gi, ""), "hex")];

/**
 * One structure. `fields` maps offsets to a byte, an array of bytes, or a string (text, or a Buffer for odd bytes),
 * whose number is stored. `strings` come before those.
 */
export const record = (type, handle, length, fields = {}, strings = []) => ({ type, handle, length, fields, strings });

export const endMarker = record(127, 0xfeff, 4);

function bytesOf({ type, handle, length, fields, strings }) {
  const area = [type, length, ...word(handle), ...new Array(Math.max(length - 4, 0)).fill(0)];
  const texts = [...strings];
  for (const [offset, value] of Object.entries(fields)) {
    if (offset >= length) continue;
    const isString = typeof value === "string" || Buffer.isBuffer(value);
    const bytes = isString ? [texts.push(value)] : [value].flat();
    area.splice(Number(offset), bytes.length, ...bytes);
  }
  const stringArea = texts.length > 0 ? texts.flatMap((text) => [...Buffer.from(text), 0]) : [0];
  return Buffer.from([...area.slice(0, Math.max(length, 4)), ...stringArea, 0]);
}

export const table = (records) => Buffer.concat(records.map(bytesOf));

function balance(bytes, at, start, end) {
  bytes[at] = 0;
  bytes[at] = -bytes.subarray(start, end).reduce((sum, value) => sum + value, 0);
}

/** `patch` changes bytes by offset before the checksums are made. */
export function entryPoint(
  records,
  { version = [3, 5, 0], form = version[0] >= 3 ? 64 : 32, address = 0x20, patch = {} } = {},
) {
  const [major, minor, revision = 0] = version;
  const { length } = table(records);
  const largest = records.reduce((most, each) => Math.max(most, bytesOf(each).length), 0);
  const legacy = [
    ...ascii("_DMI_"),
    0,
    ...word(length),
    ...dword(address),
    ...word(records.length),
    (major << 4) | (minor & 15),
  ];
  const bytes = Buffer.from(
    {
      64: [...ascii("_SM3_"), 0, 0x18, major, minor, revision, 1, 0, ...dword(length), ...qword(address)],
      32: [...ascii("_SM_"), 0, 0x1f, major, minor, ...word(largest), 0, 0, 0, 0, 0, 0, ...legacy],
      legacy,
    }[form],
  );
  for (const [offset, value] of Object.entries(patch)) bytes.set([value].flat(), Number(offset));
  if (form === 32) balance(bytes, 0x15, 0x10, 0x1f);
  balance(bytes, form === 32 ? 4 : 5, 0, form === 32 ? bytes[5] : bytes.length);
  return bytes;
}

/** The file that `dmidecode --dump-bin` writes. */
export const dump = (records, options) =>
  Buffer.concat([Buffer.concat([entryPoint(records, options)], 0x20), table(records)]);

/** The same records, with other fields or another header in the one that has this handle. */
export const edit = (records, handle, fields, header = {}) =>
  records.map((each) =>
    each.handle === handle ? { ...each, ...header, fields: { ...each.fields, ...fields } } : each,
  );

export const without = (records, ...types) => records.filter(({ type }) => !types.includes(type));

/** The same records, with more before the last. */
export const adding = (records, ...more) => [...records.slice(0, -1), ...more, records.at(-1)];

export const systemBy = (manufacturer, product = "Box") => record(1, 0x0100, 8, { 4: manufacturer, 5: product });
