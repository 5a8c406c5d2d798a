import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check, decode, facts, machineFacts, validate } from "../../dist/index.js";
import { adding, dump, edit, endMarker, hex, record, systemBy, without, word } from "../support/builder.js";
import { folder, run, textOf } from "../support/run.js";
import { GiB, hostInterface, MiB, redfish, server } from "../support/server.js";

const base = server();
const factsOf = (records) => facts(dump(records));

test("the server in short", () => {
  expect(factsOf(base)).toMatchObject({
    system: { serial_number: "EXA2410007", uuid: "8a3f1d6b-c452-4e97-b026-7de15908a3cf" },
    processors: { sockets: 2, populated: 2, cores: 64, threads: 128, models: ["Intel(R) Xeon(R) Gold 6430"] },
    memory: { total_bytes: 128 * GiB, max_bytes: 2048 * GiB, slots: 8, slots_used: 4, ecc: true },
    slots: [
      { lanes: 16, in_use: true },
      { lanes: 8, in_use: false },
    ],
    oem_strings: ["Site: Lab 3", "Role: database", "Contract: 2027-03"],
    bmc: { ipmi: { specification_version: "2.0" }, redfish: { url: "https://169.254.0.1/redfish/v1" } },
    tpm: { present: true, specification_version: "2.0" },
    firmware_inventory: [{ name: "BMC Firmware", version: "1.57" }],
    hypervisor: null,
  });
});

test("every key is always there", () => {
  const keysOf = (value) =>
    Object.entries(value).flatMap(([key, inner]) =>
      inner && typeof inner === "object" && !Array.isArray(inner) && key !== "source"
        ? keysOf(inner).map((path) => `${key}.${path}`)
        : key,
    );
  const nothing = JSON.parse(run(["facts", "--for", "ansible", "--sysroot", folder()]).stdout);
  for (const other of [factsOf([endMarker]), nothing]) expect(keysOf(other)).toEqual(keysOf(factsOf(base)));
});

describe("memory", () => {
  const flashArray = record(16, 9, 0x0f, { 4: [3, 5, 3], 7: [0, 0x40], 13: word(1) });
  const chip = (type, array) => record(17, 10, 0x15, { 4: word(array), 12: word(16), 0x12: type });

  test("flash is not RAM, whether its array or its type says so, also without handles", () => {
    for (const records of [adding(base, flashArray, chip(1, 9)), adding(base, chip(9, 0x1000))]) {
      for (const input of [dump(records), textOf(dump(records), "-q")])
        expect(facts(input).memory).toEqual(factsOf(base).memory);
    }
  });

  test("the total is null without records, or when a part of it is not known", () => {
    expect(factsOf(without(base, 16, 17)).memory).toEqual({
      total_bytes: null,
      max_bytes: null,
      slots: null,
      slots_used: null,
      ecc: null,
      slots_free: null,
      soldered_bytes: null,
      persistent_bytes: null,
      modules: [],
      empty_slots: null,
    });
    expect(factsOf(edit(base, 0x1100, { 12: word(0xffff) })).memory.total_bytes).toBeNull();
    const text = textOf(dump(base));
    expect(facts(text.slice(0, text.indexOf("DIMM_C1"))).memory.total_bytes).toBeNull();
  });

  test("an old board's modules count", () => {
    expect(factsOf([record(6, 1, 12, { 9: 7 }), record(6, 2, 12, { 9: 0x7f }), endMarker]).memory).toMatchObject({
      total_bytes: 128 * MiB,
      slots: 2,
      slots_used: 1,
    });
  });
});

test("a report that is cut short anywhere says so, and gives no total that is too small", () => {
  const [text, whole] = [textOf(dump(base)), factsOf(base)];
  for (const { index } of [...text.matchAll(/^Handle/gm)].slice(3)) {
    const { processors, memory } = facts(text.slice(0, index + 10));
    for (const key of ["sockets", "cores", "threads"]) expect([null, whole.processors[key]]).toContain(processors[key]);
    for (const key of ["total_bytes", "slots"]) expect([null, whole.memory[key]]).toContain(memory[key]);
  }
  expect(facts(dump(base).subarray(0, 700)).processors.sockets).toBeNull();
  expect(run(["facts", "-"], { input: text.slice(0, text.indexOf("CPU2")) }).stderr).toContain("cut short");
});

test("a disabled socket does not count, unless the machine has no other", () => {
  const disabled = edit(base, 0x402, { 0x18: [0x43, 1] });
  expect(factsOf(disabled).processors).toMatchObject({ sockets: 2, populated: 1, cores: 32 });
  expect(factsOf(disabled.filter(({ handle }) => handle !== 0x401)).processors).toMatchObject({
    sockets: 1,
    populated: 1,
    cores: 32,
  });
});

test.each([
  "To Be Filled By O.E.M.",
  "Default string",
  "System Serial Number",
  "0123456789",
  "00000000",
  "None",
  "Type2 - Board Serial Number",
  "--",
  "None Provided",
  "ABCD",
  "ModulePartNumber00",
  "Manufacturer0",
  "Dimm2_Manufacturer",
  "Array1_PartNumber3",
  "Mfg 12",
  "SODIMM001",
  "48spaces",
  "All Series",
  "x.x",
  "Rev X.0x",
  "Unknown (0)",
  "To be filled by O.E.M",
  "123456789012345678",
  "Type1ProductConfigId",
  "Type2 - Board Product Name1",
  "Base Board Version",
  "OEM Default string000",
  "$(DEFAULT_STRING)",
  "System SKU Number Unknown",
])("the serial number %s is null", (serial) => {
  expect(factsOf(edit(base, 0x100, { 7: serial })).system.serial_number).toBeNull();
});

test.each([
  "0123456A",
  "CZ1234567890",
  "NA0042",
  "System76",
  "1.0",
  "Rev 1.xx",
  "System x3650",
  "Unknown (4589)",
  "ABCD12",
])("the serial number %s stays", (serial) => {
  expect(factsOf(edit(base, 0x100, { 7: serial })).system.serial_number).toBe(serial);
});

test("a dock or a midplane that comes first is not the machine, but for the modalias", () => {
  const midplane = record(2, 0x20, 0x0f, { 4: "Acme", 5: "Midplane", 0x0d: 0x0d });
  const dock = record(3, 0x21, 0x0d, { 4: "Acme", 5: 0x0c });
  const { baseboard, chassis, modalias } = factsOf([midplane, dock, ...base]);
  expect([baseboard, chassis]).toEqual([factsOf(base).baseboard, factsOf(base).chassis]);
  expect(modalias).toMatch(/:rnMidplane:.*:ct12:/);
});

test("a stock UUID is null", () => {
  expect(factsOf(edit(base, 0x100, { 8: hex("00020003000400050006000700080009") })).system.uuid).toBeNull();
});

test.each([
  ["VMware, Inc.", "VMware7,1", "vmware"],
  ["QEMU", "Standard PC (Q35 + ICH9, 2009)", "qemu"],
  ["Red Hat", "KVM", "kvm"],
  ["KubeVirt", "None", "kvm"],
  ["Red Hat", "OpenShift Virtualization", "kvm"],
  ["innotek GmbH", "VirtualBox", "virtualbox"],
  ["Microsoft Corporation", "Virtual Machine", "hyperv"],
  ["Microsoft Corporation", "Surface Laptop 3", null],
  ["Amazon EC2", "m5.large", "amazon"],
  ["Amazon EC2", "m5.metal", null],
  ["Google", "Eve", null],
])("%s %s is %s", (manufacturer, product, hypervisor) => {
  expect(factsOf([systemBy(manufacturer, product), endMarker]).hypervisor).toBe(hypervisor);
});

describe("a host interface", () => {
  const service = redfish({
    uuid: "00".repeat(16),
    host: [169, 254, 0, 2],
    service: [169, 254, 0, 1],
    hostname: "bmc",
  });
  const network = hostInterface(2, hex("02 6B04 B0FF"), [service]);
  const early = (...records) => dump([systemBy("Acme"), ...records, endMarker], { version: [3, 1] });

  test("from before SMBIOS 3.2 is decoded where its lengths fit, in JSON alone", () => {
    expect(facts(early(network)).bmc).toMatchObject({
      present: true,
      redfish: { url: "https://169.254.0.1/redfish/v1" },
    });
    expect(textOf(early(network), "-t", "42")).toMatch(/Host Interface\n\tInterface Type: Network\n\n$/);
  });

  test("that cannot be decoded leaves Redfish unknown", () => {
    for (const input of [early({ ...network, length: 40 }), textOf(early(network))])
      expect(facts(input).bmc).toMatchObject({ present: null, redfish: { present: null }, ipmi: { present: false } });
  });

  test("of that age gives warnings at most", () => {
    const { findings } = check(early(hostInterface(2, [0x70, 0, 0, 0], [service])));
    expect(findings.find(({ key }) => key === "device_type").severity).toBe("warning");
  });

  test("can be the IPMI interface", () => {
    const bytes = dump([systemBy("Acme"), record(42, 2, 13, { 4: hex("02 04 00000000 01 02 00") }), endMarker]);
    expect(facts(bytes).bmc).toMatchObject({ present: true, ipmi: { present: true }, redfish: { present: false } });
    expect(facts(textOf(bytes)).bmc.ipmi.present).toBeNull();
  });

  test("of an OEM has its vendor at 06h", () => {
    const bytes = dump([record(42, 2, 11, { 4: hex("F0 04 000002A2 00") }), endMarker]);
    expect(decode(bytes).structures[0].attributes.oem_vendor_id).toBe("0x000002A2");
  });
});

describe("modalias", () => {
  test.each(["ovmf-smbios3", "seabios-smbios2"])("is the kernel's own for %s, from the table alone", (name) => {
    const sysroot = `fixtures/sysroots/${name}`;
    const kernel = readFileSync(`${sysroot}/sys/class/dmi/id/modalias`, "utf8").trim();
    expect(machineFacts({ sysroot }).modalias).toBe(kernel);
    expect(facts(readFileSync(`${sysroot}/sys/firmware/dmi/tables/DMI`)).modalias).toBe(kernel);
    expect(facts(run(["--sysroot", sysroot, "--format", "text", "-u"]).stdout).modalias).toBe(kernel);
  });

  test("is null where it would be a guess, or cut", () => {
    const inputs = [
      textOf(dump(base)),
      dump(base).subarray(0, 200),
      textOf(dump(base), "-u", "-t", "1"),
      dump(edit(base, 0x100, { 6: "x".repeat(5000) })),
    ];
    expect(inputs.map((input) => facts(input).modalias)).toEqual([null, null, null, null]);
  });

  test("keeps placeholders, and a release that dmidecode hides", () => {
    expect(
      factsOf(edit(edit(base, 0, { 0x14: [255, 3, 255, 255] }), 0x100, { 6: "Default: string" })).modalias,
    ).toMatch(/:br255.3:svnHPE:.*:pvrDefaultstring:/);
  });
});

describe.each(["ansible", "facter", "salt", "ohai"])("--for %s", (tool) => {
  const answer = (...args) => {
    const { status, stdout, stderr } = run(["facts", "--for", tool, ...args]);
    expect([status, stderr, validate(JSON.parse(stdout), tool === "ansible" ? "facts" : "named-facts")]).toEqual([
      0,
      "",
      undefined,
    ]);
    return tool === "ansible" ? JSON.parse(stdout) : JSON.parse(stdout).smbios;
  };
  test("gives the facts", () =>
    expect(answer("fixtures/server.bin")).toMatchObject({ available: true, partial: false }));
  test("has nulls unless it is Facter", () => {
    expect(JSON.stringify(answer("fixtures/server.bin")).includes("null")).toBe(tool !== "facter");
  });
  test("does not pick one of several machines", () => {
    const cwd = folder({ two: textOf(dump(base)).repeat(2) });
    expect(answer(`${cwd}/two`)).toMatchObject({ available: false, reason: expect.stringContaining("several") });
  });
  test("never fails", () => {
    expect(answer("--sysroot", folder())).toMatchObject({
      available: false,
      reason: expect.stringContaining("has no SMBIOS"),
    });
    expect(answer("package.json")).toMatchObject({ available: false });
  });
});
