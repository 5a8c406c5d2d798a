import { expect, test } from "vitest";
import { ascii, dump, dword, endMarker, qword, record, systemBy, word } from "../support/builder.js";
import { run, textOf } from "../support/run.js";
import { hostInterface, redfish } from "../support/server.js";

// One case for each row of "dmidecode's text" in docs/reference/differences.md.

const hpe = (...records) => [systemBy("HPE", "ProLiant DL380 Gen10"), ...records];
const named = (hostname) =>
  hostInterface(
    1,
    [0x80, 0, 0, 0, 0],
    [redfish({ uuid: "01".repeat(16), host: [1, 1, 1, 1], service: [1, 1, 1, 2], hostname })],
  );
const armSoc = record(4, 2, 0x2a, { 6: 0xfe, 0x26: word(0x204), 0x28: word(0x101) });

test.each([
  ["type 5 does not wrap", record(5, 1, 0x0f, { 8: 40 }), "Maximum Memory Module Size: 1099511627776 MiB\n"],
  ["type 6 does not wrap", record(6, 1, 0x0c, { 9: 32 }), "Installed Size: 4294967296 MiB (Single-bank Connection)\n"],
  ["type 15 does not wrap", record(15, 1, 0x14, { 6: word(16) }), "Header Length: -16 bytes\n"],
  [
    "type 37 starts with the first device",
    record(37, 1, 0x0d, { 6: [2, 5, ...word(0x11), 6, ...word(0x12)] }),
    "Device 1 Load: 5\n\tDevice 1 Handle: 0x0011\n\tDevice 2 Load: 6\n\tDevice 2 Handle: 0x0012\n",
  ],
  [
    "LoongArch has no empty line",
    record(4, 1, 0x2a, { 6: 0xfe, 8: dword(0x14c011), 0x28: word(0x258) }),
    "Processor Identity 0x0014c011\n\tVersion:",
  ],
  ["a host name has no control bytes", named("a\x1b[2J"), "Hostname: a.[2J\n"],
  ["a host name has no line feed", named("examp\nle"), "Hostname: examp.le\n"],
  ["a host name cannot forge a record", named("a\nInactive"), "Hostname: a.Inactive\n"],
  [
    "HPE 199 invents no SoC revision",
    hpe(armSoc, record(199, 1, 0x10, { 12: dword(0x0a160001) })),
    "Signature: JEP-106 Bank 0x0a Manufacturer 0x16, SoC ID 0x0001\n\t\tDate",
  ],
  [
    "HPE 216 has no control bytes",
    hpe(record(216, 1, 0x17, { 8: [0x10, 0x41, 0x1b, 0, 0xff, 1, 2] })),
    "Version Data: A....12\n",
  ],
  [
    "HPE 216 has no sign",
    hpe(record(216, 1, 0x17, { 8: 0x0b, 13: dword(0xffffffff) })),
    "Version Data: 0.0 4294967295\n",
  ],
  ["HPE 229 has no control bytes", hpe(record(229, 1, 0x14, { 4: ascii("$\x07\xffA") })), "Signature: $..A\n"],
  [
    "HPE 236 has the whole WWID",
    hpe(record(236, 1, 0x11, { 9: qword(0x5001438012345678n) })),
    "WWID: 0x5001438012345678\n",
  ],
  ["HPE 236 reads nothing past its end", hpe(record(236, 1, 8, { 5: word(3) }, ["text"])), "Box Number: 3\n\n"],
  ["HPE 240 has sizes in whole 4 GiB", hpe(record(240, 1, 0x27, { 11: qword(2 ** 32) })), "Image Size: 4 GiB\n"],
  ["HPE 242 has the whole speed", hpe(record(242, 1, 0x3e, { 0x38: word(7200) })), "Rotational Speed: 7200 RPM\n"],
  ["HPE 242 has no sign", hpe(record(242, 1, 0x2a, { 0x13: qword(-1) })), "Poweron: 18446744073709551615 hours\n"],
  ["a percent sign is a character", hpe(record(242, 1, 0x2a, { 0x27: "100%% %s" })), "Serial Number: 100%% %s\n"],
  ["HPE 244 has a unit above ZiB", hpe(record(244, 1, 0x14, { 9: qword(2n ** 60n) })), "Size: 1 YiB\n"],
  [
    "HP without a product name is not decoded",
    [record(1, 0, 8, { 4: "HP", 5: 9 }), record(219, 1, 8)],
    "OEM-specific Type\n",
  ],
])("%s", (_, records, expected) => {
  expect(textOf(dump([records, endMarker].flat()))).toContain(expected);
});

test("--string reads nothing past a record", () => {
  const short = dump([record(1, 1, 0x10, { 4: "A long manufacturer" }), endMarker]);
  expect(run(["-s", "system-uuid", "-"], { input: short })).toMatchObject({ status: 0, stdout: "" });
});
