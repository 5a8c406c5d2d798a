import { ascii, dword, edit, endMarker, hex, qword, record, word } from "./builder.js";

// A two-socket server that does not exist. It has HPE's name only so that vendor records are decoded.

export const [KiB, MiB, GiB] = [2 ** 10, 2 ** 20, 2 ** 30];

export function redfish({ uuid, host, service, hostname }) {
  const padded = (bytes) => [...bytes, ...new Array(16 - bytes.length).fill(0)];
  const [format, mask] = host.length === 4 ? [1, [255, 255, 255, 0]] : [2, hex("ffff ffff ffff ffff")];
  const endpoint = (address) => [1, format, ...padded(address), ...padded(mask)];
  const data = [
    ...hex(uuid),
    ...endpoint(host),
    ...endpoint(service),
    ...word(443),
    ...dword(0),
    hostname.length,
    ...ascii(hostname),
  ];
  return [4, data.length, ...data];
}

/** A type 42 record for a network interface, of exactly the length that its parts need. */
export function hostInterface(handle, descriptor, protocols, strings = []) {
  const body = [0x40, descriptor.length, ...descriptor, protocols.length, ...protocols.flat()];
  return record(42, handle, 4 + body.length, { 4: body }, strings);
}

/** `shift` is added to every handle, as a new build of the firmware might. */
export function server(shift = 0) {
  const at = (handle) => word(handle + shift);

  const cache = (cpu, level, size) => {
    const sizes =
      size >= 32 * MiB
        ? [word(0x8000 | (size / 65536)), dword(2 ** 31 + size / 65536)]
        : [word(size / KiB), dword(size / KiB)];
    return record(7, 0x0700 + 0x10 * cpu + level, 0x1b, {
      0x04: `CPU${cpu} L${level}`,
      0x05: word(0x180 + level - 1),
      0x07: sizes[0],
      0x09: sizes[0],
      0x0b: word(0x20),
      0x0d: word(0x20),
      0x10: [5, 5, 8],
      0x13: sizes[1],
      0x17: sizes[1],
    });
  };

  const processor = (cpu) =>
    record(4, 0x0400 + cpu, 0x30, {
      0x04: `CPU${cpu}`,
      0x05: [3, 0xb3],
      0x07: "Intel(R) Corporation",
      0x08: hex("F8 06 08 00 FF FB EB BF"),
      0x10: "Intel(R) Xeon(R) Gold 6430",
      0x11: 0x90,
      0x12: word(100),
      0x14: word(4000),
      0x16: word(2100),
      0x18: [0x41, 0x3f],
      0x1a: [1, 2, 3].flatMap((level) => at(0x0700 + 0x10 * cpu + level)),
      0x23: [32, 32, 64],
      0x26: word(0xfc),
      0x28: [0xb3, 32, 32, 64].flatMap(word),
    });

  const dimm = (name, index) => {
    const slot = {
      0x04: at(0x1000),
      0x06: word(0xfffe),
      0x08: word(80),
      0x0a: word(64),
      0x0e: 9,
      0x10: `DIMM_${name}`,
      0x11: `CPU${index < 4 ? 1 : 2}`,
      0x12: 2,
      0x13: word(4),
    };
    const module = {
      0x0c: word(0x7fff),
      0x12: 0x22,
      0x13: word(0x2080),
      0x15: word(4800),
      0x17: "Samsung",
      0x18: `4A7C21F${index}`,
      0x1a: "M321R4GA3BB6-CQK",
      0x1b: 2,
      0x1c: dword(32 * 1024),
      0x20: word(4400),
      0x22: [1100, 1100, 1100].flatMap(word),
      0x28: 3,
      0x29: word(8),
      0x2c: [0x80, 0xce],
      0x3c: qword(32 * GiB),
    };
    return record(17, 0x1100 + index, 0x5c, name.endsWith("1") ? { ...slot, ...module } : slot);
  };

  const slot = (number, type, width, usage, bus) =>
    record(9, 0x0900 + number, 0x11, {
      0x04: `PCIe Slot ${number}`,
      0x05: [type, width, usage, 4],
      0x09: word(number),
      0x0b: [4, 1],
      0x0f: bus,
    });

  const powerSupply = (number) =>
    record(39, 0x2700 + number, 0x16, {
      0x04: 1,
      0x05: `Bay ${number}`,
      0x06: `Power Supply ${number}`,
      0x07: "Example Power",
      0x08: `PS24A0${number}7K`,
      0x0a: "EP-1600T",
      0x0c: word(1600),
      0x0e: word(0x11a3),
      0x10: hex("ffff ffff ffff"),
    });

  const usbV2 = [
    4,
    0x11,
    ...word(0x03f0),
    ...word(0x2927),
    1,
    ...hex("02 00 5e 10 00 01"),
    ...word(1),
    ...word(0xffff),
  ];
  const service = {
    uuid: "10 32 54 76 98 ba dc 4e 80 11 22 33 44 55 66 77",
    host: [169, 254, 0, 2],
    service: [169, 254, 0, 1],
    hostname: "bmc.example",
  };

  const records = [
    record(0, 0x0000, 0x1a, {
      0x04: "HPE",
      0x05: "2.16",
      0x08: "03/01/2024",
      0x09: 0xff,
      0x0a: dword(0x00099880),
      0x12: [0x03, 0x0d],
      0x14: [2, 16, 1, 57],
      0x18: word(64),
    }),
    record(1, 0x0100, 0x1b, {
      0x04: "HPE",
      0x05: "ProLiant DL380 Gen11",
      0x07: "EXA2410007",
      0x08: hex("6b 1d 3f 8a 52 c4 97 4e b0 26 7d e1 59 08 a3 cf"),
      0x18: 6,
      0x19: "P00000-B21",
      0x1a: "ProLiant",
    }),
    record(2, 0x0200, 0x0f, {
      0x04: "HPE",
      0x05: "ProLiant DL380 Gen11",
      0x07: "EXB2409113",
      0x09: 9,
      0x0b: at(0x0300),
      0x0d: 0x0a,
    }),
    record(3, 0x0300, 0x16, {
      0x04: "HPE",
      0x05: 0x17,
      0x07: "EXA2410007",
      0x08: "RACK12-U07",
      0x09: [3, 3, 3, 3],
      0x11: [2, 2],
    }),
    ...[1, 2].flatMap((cpu) => [
      cache(cpu, 1, 2560 * KiB),
      cache(cpu, 2, 64 * MiB),
      cache(cpu, 3, 60 * MiB),
      processor(cpu),
    ]),
    slot(1, 0xc3, 0x0d, 4, 0x26),
    slot(2, 0xc2, 0x0b, 3, 0x37),
    record(11, 0x0b00, 5, { 4: 2 }, ["Site: Lab 3", "Role: database"]),
    record(11, 0x0b01, 5, { 4: 1 }, ["Contract: 2027-03"]),
    record(16, 0x1000, 0x17, {
      0x04: [3, 3, 6],
      0x07: dword(0x80000000),
      0x0b: word(0xfffe),
      0x0d: word(8),
      0x0f: qword(2048 * GiB),
    }),
    ...["A1", "A2", "B1", "B2", "C1", "C2", "D1", "D2"].map(dimm),
    record(19, 0x1300, 0x1f, { 0x08: dword(2 * MiB - 1), 0x0c: at(0x1000), 0x0e: 4 }),
    record(19, 0x1301, 0x1f, { 0x04: dword(4 * MiB), 0x08: dword(130 * MiB - 1), 0x0c: at(0x1000), 0x0e: 4 }),
    record(32, 0x2000, 0x0b),
    record(38, 0x2600, 0x12, { 0x04: [1, 0x20, 0x20, 0xff], 0x08: qword(0xca3) }),
    powerSupply(1),
    powerSupply(2),
    record(41, 0x2900, 0x0b, { 0x04: "Embedded NIC 1", 0x05: [0x85, 1], 0x09: 0x02 }),
    hostInterface(0x2a00, usbV2, [redfish(service)], ["EXBMC0042"]),
    record(43, 0x2b00, 0x1f, {
      0x04: ascii("IFX"),
      0x08: [2, 0],
      0x0a: dword(0x000f0017),
      0x12: "TPM 2.0",
      0x13: 0x10,
    }),
    record(45, 0x2d00, 0x18, {
      0x04: "BMC Firmware",
      0x05: "1.57",
      0x06: 1,
      0x09: "2024-02-12T00:00:00Z",
      0x0a: "HPE",
      0x0c: qword(32 * MiB),
      0x14: word(1),
      0x16: 4,
    }),
    record(199, 0xc700, 0x1c, {
      0x04: [0x2b000590, 0x01292024, 0x000806f8, 0x21000230, 0x02052024, 0x000c06f2].flatMap(dword),
    }),
    record(219, 0xdb00, 0x14, { 0x04: dword(0x0bdf), 0x08: dword(0x0f), 0x10: dword(0xb807) }),
    record(229, 0xe500, 0x24, {
      0x04: [
        ...ascii("$HDD"),
        ...qword(0x6f7fe000),
        ...dword(8192),
        ...ascii("$OCS"),
        ...qword(0x6f000000),
        ...dword(2 ** 31 + 2048),
      ],
    }),
    record(250, 0xfa00, 0x08, { 0x04: hex("01 02 03 04") }, ["build 7"]),
  ];
  return [...records.map((each) => ({ ...each, handle: each.handle + shift })), endMarker];
}

/** The same server with the mistakes that firmware is known for. */
export function brokenServer() {
  let records = edit(server(), 0x0100, { 0x07: "To Be Filled By O.E.M." });
  records = edit(records, 0x0401, { 0x1e: word(0x0714) });
  records = edit(records, 0x1100, { 0x0a: word(80), 0x08: word(64) });
  return records;
}

/** The same server after a firmware update that renumbered it, and with one module replaced. */
export function updatedServer() {
  const records = edit(server(0x10), 0x0010, { 0x05: "2.20", 0x08: "06/14/2024", 0x15: 20 });
  return edit(records, 0x1112, { 0x18: "5B90E3D4" });
}
