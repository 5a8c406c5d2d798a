// The parts of a machine, with only the fields that a test cares about. Codes and offsets are those of DSP0134 3.7.0.

import { dump, dword, endMarker, qword, record, word } from "./builder.js";

const GiB = 2 ** 30;

/** A table of these records, which are numbered in order. The memory array keeps the handle that its devices name. */
export const machine = (...records) =>
  dump([...records.map((each, index) => (each.type === 16 ? each : { ...each, handle: index })), endMarker]);

/** Leaves out the fields that are not given. */
const part = (type, length, fields) =>
  record(type, 0x1000, length, Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)));

export const firmware = ({ vendor, version, date, virtual, revision } = {}) =>
  part(0, 0x18, { 4: vendor, 5: version, 8: date, 0x13: virtual ? 0x10 : 0, 0x14: revision });

export const system = (manufacturer, product, { version, serial, uuid } = {}) =>
  part(1, 0x1b, { 4: manufacturer, 5: product, 6: version, 7: serial, 8: uuid, 0x18: 6 });

export const board = (manufacturer, product) => part(2, 0x08, { 4: manufacturer, 5: product });

const chassisTypes = {
  Other: 0x01,
  Desktop: 0x03,
  Tower: 0x07,
  Laptop: 0x09,
  Notebook: 0x0a,
  "All In One": 0x0d,
  "Rack Mount": 0x17,
  Tablet: 0x1e,
  Convertible: 0x1f,
  "Embedded PC": 0x22,
};

export const chassis = (type, { manufacturer, version, assetTag } = {}) =>
  part(3, 0x0d, { 4: manufacturer, 5: chassisTypes[type], 6: version, 8: assetTag });

/** `counts` are the cores, the enabled cores and the threads. 0 is unknown. `family` is a code of Table 23. */
export function processor({ socket = "CPU", status = 0x41, counts = [0, 0, 0], family = 2, ...given } = {}) {
  return part(4, given.enabledThreads ? 0x32 : 0x2a, {
    4: socket,
    5: 3,
    6: Math.min(family, 0xfe),
    7: given.maker,
    0x10: given.name,
    0x18: status,
    0x23: counts,
    0x26: given.multiCore ? 0x0c : 0x04,
    0x28: word(family),
    0x30: word(given.enabledThreads ?? 0),
  });
}

export const oemStrings = (...strings) => record(11, 0x1000, 5, { 4: strings.length }, strings);

export const ipmi = (type, address) => part(38, 0x12, { 4: type, 5: 0x20, 7: 0xff, 8: qword(address) });

export const battery = part(22, 0x1a, {});

const forms = {
  Unknown: 0x02,
  Chip: 0x05,
  DIMM: 0x09,
  "Row Of Chips": 0x0b,
  "FB-DIMM": 0x0f,
  Other: 0x01,
  SODIMM: 0x0d,
  Die: 0x10,
  CAMM: 0x11,
};
const types = {
  Unknown: 0x02,
  SDRAM: 0x0f,
  DDR: 0x12,
  DDR2: 0x13,
  DDR5: 0x22,
  DDR3: 0x18,
  DDR4: 0x1a,
  LPDDR4: 0x1e,
  Logical: 0x1f,
  HBM2: 0x21,
  LPDDR5: 0x23,
};
const detailBits = { EDO: 9, Cache: 11, NonVolatile: 12, Registered: 13, Unbuffered: 14, LRDIMM: 15 };
const technologies = { DRAM: 3, "NVDIMM-N": 4, Optane: 7 };

const usualModule = { gibibytes: 8, form: "DIMM", type: "DDR4", widths: [64, 64], details: [], rated: 3200, rank: 0 };

export const empty = { gibibytes: 0, form: "Unknown", type: "Unknown", rated: 0 };

/** A device with a `technology` has the fields of SMBIOS 3.2, whose sizes are in GiB here. */
function device(given, index) {
  const slot = { ...usualModule, ...given };
  return part(17, slot.technology ? 0x54 : 0x28, {
    4: word(0x1000),
    8: slot.widths.flatMap(word),
    0x0c: word(slot.gibibytes === 0 ? 0 : 0x7fff),
    0x0e: forms[slot.form],
    0x10: slot.locator ?? `DIMM ${index}`,
    0x11: slot.bank,
    0x12: types[slot.type],
    0x13: word(slot.details.reduce((bits, name) => bits | (1 << detailBits[name]), 0x80)),
    0x15: word(slot.rated),
    0x17: slot.maker,
    0x1a: slot.partNumber,
    0x1b: slot.rank,
    0x1c: dword(slot.gibibytes * 1024),
    0x20: word(slot.inUse ?? slot.rated),
    0x28: technologies[slot.technology],
    0x34: [slot.persistent, slot.volatile, slot.cache].flatMap((size) => qword((size ?? 0) * GiB)),
  });
}

/** The array and the devices of `memory`, as the second array of a machine. */
export const secondArray = (records) =>
  records.map((each) =>
    each.type === 16 ? { ...each, handle: 0x1001 } : { ...each, fields: { ...each.fields, 4: word(0x1001) } },
  );

/** An array and its devices. Each slot gives what differs from a DDR4 DIMM of 8 GiB. */
export const memory = (slots, { announced = slots.length, ecc = false, maximumGibibytes = 1024 } = {}) => [
  part(16, 0x0f, { 4: [3, 3, ecc ? 6 : 3], 7: dword(maximumGibibytes * 2 ** 20), 0x0d: word(announced) }),
  ...slots.map(device),
];
