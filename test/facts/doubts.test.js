import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check, decode, facts } from "../../dist/index.js";
import { dword, hex, record, word } from "../support/builder.js";
import { board, chassis, empty, firmware, ipmi, machine, memory, processor, system } from "../support/parts.js";
import { textOf } from "../support/run.js";

const GiB = 2 ** 30;
const laptop = chassis("Notebook");
const desktop = chassis("Desktop");
const rack = chassis("Rack Mount");

const times = (count, part) => new Array(count).fill(part);
const cpu = (counts, more) => processor({ counts, ...more });
const ryzen = (counts, name) => cpu(counts, { maker: "Advanced Micro Devices, Inc.", name });
const arm = (name, cores) => cpu([cores, cores, cores], { name, family: 0x101 });
const dell = (made, started) => [
  system("Dell Inc.", "Vostro 5470"),
  record(0xd0, 0, 0x0c, { 4: hex("0205 FE00 3407 0102") }, [made, started]),
];
const qemu = system("QEMU", "Standard PC (i440FX + PIIX, 1996)");
const hyperV = system("Microsoft Corporation", "Virtual Machine");
const fourChips = { form: "SODIMM", partNumber: "M471A5244CB0-CRC" };
const withCheckBits = memory([{ widths: [72, 64] }], { ecc: true });
const mapped = (gibibytes) => record(19, 0, 0x0f, { 8: dword(gibibytes * 2 ** 20 - 1), 0x0c: word(0x1000), 0x0e: 1 });
const optane = { gibibytes: 128, details: ["NonVolatile"] };

/**
 * For each code: a machine that raises it, the facts that follow, the claims that are kept, and near misses. The
 * figures are those of real reports, and the true counts are lscpu's.
 */
const cases = {
  record_per_core: {
    parts: times(4, processor({ socket: "U2E1", name: "Intel(R) Core(TM) i5-3210M CPU" })),
    facts: { processors: { sockets: 1, populated: 1 } },
    claims: { "processors.sockets": 4, "processors.populated": 4 },
    misses: [
      times(2, cpu([8, 8, 16], { socket: "CPUSocket" })),
      times(2, processor({ socket: "LGA771", name: "Intel(R) Xeon(R) CPU X5460" })),
      [rack, ...times(2, processor())],
      [processor({ socket: "CPU 1" }), processor({ socket: "CPU 2" })],
      [qemu, ...times(2, processor())],
    ],
  },
  record_per_cluster: {
    parts: [arm("Cortex-A72", 2), arm("Cortex-A53", 4)],
    facts: { processors: { sockets: 1, populated: 1, cores: 6, threads: 6, models: ["Cortex-A72", "Cortex-A53"] } },
    claims: { "processors.sockets": 2, "processors.populated": 2 },
    misses: [times(2, arm("Kunpeng 920-4826", 48)), [qemu, ...times(2, arm("virt-7.2", 4))]],
  },
  second_socket_in_portable: {
    parts: [laptop, cpu([1, 1, 1], { socket: "CPU 1", status: 0 }), cpu([2, 2, 2], { socket: "P0" })],
    facts: { processors: { sockets: 1, populated: 1, cores: 2 } },
    claims: { "processors.sockets": 2 },
    misses: [[desktop, cpu([1, 1, 1], { socket: "CPU 1", status: 0 }), cpu([2, 2, 2], { socket: "P0" })]],
  },
  record_per_vcpu: {
    parts: [system("Xen", "HVM domU"), ...times(4, processor())],
    facts: { processors: { sockets: null, populated: null, cores: null, threads: 4 } },
    claims: { "processors.sockets": 4, "processors.populated": 4, "processors.threads": null },
    misses: [
      [system("Google", "Google Compute Engine"), cpu([4, 4, 4])],
      [system("VMware, Inc.", "VMware Virtual Platform"), ...times(2, processor())],
    ],
  },
  hot_plug_limit: {
    parts: [system("UpCloud", "Cloud Server"), cpu([128, 128, 128], { maker: "QEMU" })],
    facts: { processors: { sockets: 1, cores: null, cores_enabled: null, threads: null } },
    claims: { "processors.cores": 128, "processors.cores_enabled": 128, "processors.threads": 128 },
    misses: [[qemu, cpu([128, 128, 128])]],
  },
  threads_as_cores: {
    parts: [hyperV, cpu([64, 48, 2])],
    facts: { processors: { cores: 24, cores_enabled: 24, threads: 48 } },
    claims: { "processors.cores": 64, "processors.cores_enabled": 48, "processors.threads": 2 },
    misses: [
      [hyperV, cpu([8, 8, 16])],
      [hyperV, cpu([2, 2, 2], { enabledThreads: 2 })],
    ],
  },
  threads_of_one_core: {
    parts: [qemu, cpu([16, 16, 2])],
    facts: { processors: { cores: 16, threads: 32 } },
    claims: { "processors.threads": 2 },
    misses: [
      [qemu, cpu([8, 8, 16])],
      [qemu, cpu([2, 2, 2], { name: "pc-q35-8.2" })],
      [qemu, cpu([2, 2, 2], { name: "pc-i440fx-10.0" })],
    ],
  },
  stock_enabled_cores: {
    parts: [cpu([4, 1, 2])],
    facts: { processors: { cores: 4, cores_enabled: null, threads: null } },
    claims: { "processors.cores_enabled": 1, "processors.threads": 2 },
    misses: [[cpu([1, 1, 2])], [cpu([4, 1, 8])], [cpu([4, 2, 8])]],
  },
  stock_core_count: {
    parts: [firmware({ vendor: "coreboot" }), cpu([16, 0, 0])],
    facts: { processors: { cores: null } },
    claims: { "processors.cores": 16 },
    misses: [
      [firmware({ vendor: "coreboot" }), cpu([16, 16, 0])],
      [firmware({ vendor: "EDK II" }), cpu([16, 0, 0])],
      [cpu([64, 2, 128], { multiCore: true })],
    ],
  },
  inflated_core_count: {
    parts: [ryzen([16, 8, 32], "AMD Ryzen 7 5800X 8-Core Processor")],
    facts: { processors: { cores: 8, cores_enabled: 8, threads: 16 } },
    claims: { "processors.cores": 16, "processors.threads": 32 },
    misses: [
      [ryzen([16, 8, 32], "AMD Ryzen 9 5950X 16-Core Processor")],
      [cpu([16, 8, 32], { maker: "Intel", name: "Intel(R) Xeon(R) Gold 6130" })],
    ],
  },
  enabled_above_cores: {
    parts: [cpu([1, 2, 194])],
    facts: { processors: { cores: null, cores_enabled: null, threads: null } },
    claims: { "processors.cores": 1, "processors.cores_enabled": 2, "processors.threads": 194 },
    misses: [[cpu([2, 2, 4])]],
  },
  threads_below_cores: {
    parts: [cpu([4, 4, 1])],
    facts: { processors: { cores: 4, cores_enabled: 4, threads: null } },
    claims: { "processors.threads": 1 },
    misses: [[cpu([4, 4, 4])]],
  },
  persistent_mode_unknown: {
    parts: memory([{ gibibytes: 16, details: ["Cache"] }, optane]),
    facts: { memory: { total_bytes: null, persistent_bytes: null, slots_used: 2 } },
    claims: { "memory.total_bytes": 144 * GiB },
    misses: [memory([{ gibibytes: 16 }, optane]), memory([{ details: ["Cache"] }])],
  },
  modules_missing: {
    parts: [...memory([{}, {}], { announced: 8 }), mapped(64)],
    facts: { memory: { total_bytes: null, slots_used: 2 } },
    claims: { "memory.total_bytes": 16 * GiB },
    misses: [
      [...memory([{}, {}], { announced: 8 }), mapped(16)],
      [...memory([{}, {}], { announced: 8 }), mapped(32)],
      [...memory([{}, {}]), mapped(64)],
    ],
  },
  may_be_soldered: {
    parts: [
      system("LENOVO", "81DE"),
      laptop,
      ...memory([fourChips, { form: "SODIMM", partNumber: "HMA82GS6CJR8N-VK" }]),
    ],
    facts: { memory: { soldered_bytes: null, modules: [{ soldered: null }, { soldered: false }] } },
    claims: { "memory.modules.0.soldered": false },
    misses: [
      [system("Dell Inc.", "Latitude 5400"), laptop, ...memory([fourChips])],
      [system("LENOVO", "10T7"), desktop, ...memory([fourChips])],
      [system("LENOVO", "82KU"), laptop, ...memory([fourChips, { form: "Row Of Chips" }])],
    ],
  },
  empty_slots_soldered: {
    parts: [laptop, ...memory([{ type: "LPDDR4" }, empty, { type: "LPDDR4" }, empty], { announced: 2 })],
    facts: { memory: { slots: 4, slots_used: 2, slots_free: 0 } },
    claims: { "memory.slots_free": 2 },
    misses: [memory([{ form: "Row Of Chips" }, empty]), memory([{ type: "LPDDR5", form: "CAMM" }, empty])],
  },
  more_slots_than_announced: {
    parts: [desktop, ...memory([{}, empty, {}, empty], { announced: 2 })],
    facts: { memory: { slots: 4, slots_free: null } },
    claims: { "memory.slots_free": 2 },
    misses: [memory([{}, empty, {}, empty]), memory([{}, {}], { announced: 1 })],
  },
  fewer_slots_than_announced: {
    parts: [desktop, ...memory([{}, {}, {}], { announced: 4 })],
    facts: { memory: { slots: 3, slots_free: null } },
    claims: { "memory.slots_free": 0 },
    misses: [
      memory([{}, {}, {}]),
      memory([{}, {}], { announced: 4 }),
      memory([{}, empty], { announced: 4 }),
      memory([{ type: "LPDDR4" }], { announced: 4 }),
    ],
  },
  stock_slot_count: {
    parts: [laptop, ...memory([{}, empty, {}, empty])],
    facts: { memory: { slots: 4, slots_free: null } },
    claims: { "memory.slots_free": 2 },
    misses: [
      [system("LENOVO", "20EN", { version: "ThinkPad P50" }), laptop, ...memory([{}, empty, {}, empty])],
      [processor({ name: "Intel(R) Atom(TM) CPU C2758" }), ...memory([{ form: "SODIMM" }, empty, empty, empty])],
      [system("HP", "HP ZBook 15 G3"), laptop, ...memory([{}, empty, {}, empty])],
      [laptop, ...memory([{}, {}, {}, empty])],
      [laptop, ...memory([{}, empty])],
      [desktop, ...memory([{}, empty, {}, empty])],
    ],
  },
  board_with_two_slots: {
    parts: [board("Gigabyte", "H61M-S1"), ...memory([{}, empty, {}, empty])],
    facts: { memory: { slots: 4, slots_free: null, empty_slots: null } },
    claims: { "memory.slots_free": 2 },
    misses: [
      [board("Gigabyte", "H61M-S1"), ...memory([{}, empty])],
      [board("Gigabyte", "A520M DS3H"), ...memory([{}, {}, {}, empty])],
      [board("MSI", "Z87-G41 PC Mate"), ...memory([{}, empty, {}, empty])],
    ],
  },
  atom_with_one_slot: {
    parts: [processor({ name: "Intel(R) Celeron(R) CPU  N2840  @ 2.16GHz" }), ...memory([{}, empty])],
    facts: { memory: { slots_free: null } },
    claims: { "memory.slots_free": 1 },
    misses: ["Intel(R) Atom(TM) CPU C2358", "AMD Phenom(tm) II N830 Triple-Core Processor"].map((name) => [
      processor({ name }),
      ...memory([{}, empty]),
    ]),
  },
  maximum_below_total: {
    parts: memory([{}, {}], { maximumGibibytes: 8 }),
    facts: { memory: { total_bytes: 16 * GiB, max_bytes: 8 * GiB } },
    claims: { "memory.max_bytes": 8 * GiB },
    misses: [memory([{}, {}], { maximumGibibytes: 16 })],
  },
  type_against_part_number: {
    parts: memory([{ type: "DDR", rated: 800, gibibytes: 2, partNumber: "M4 70T5663EH3-CF7" }]),
    facts: { memory: { modules: [{ type: "DDR2" }] } },
    claims: { "memory.modules.0.type": "DDR" },
    misses: [memory([{ type: "LPDDR4", partNumber: "M471A5244CB0-CWE" }]), memory([{ partNumber: "HMA81GS6DJR8N" }])],
  },
  impossible_type: {
    parts: memory([1, 0.5].map((gibibytes) => ({ type: "SDRAM", gibibytes, rated: 0 }))),
    facts: { memory: { modules: [{ type: null }, { type: null }] } },
    claims: { "memory.modules.0.type": "SDRAM", "memory.modules.1.type": "SDRAM" },
    misses: [
      memory([{ type: "SDRAM", gibibytes: 1, rated: 133, widths: [72, 64] }]),
      memory([{ type: "DDR", gibibytes: 1, rated: 400 }]),
    ],
  },
  buffering_against_part_number: {
    parts: memory([{ details: ["Registered"], partNumber: "M386A8K40BM2-CTD" }]),
    facts: { memory: { modules: [{ buffering: "load_reduced" }] } },
    claims: { "memory.modules.0.buffering": "registered" },
    misses: [memory([{ details: ["Registered"], partNumber: "M393A2K43BB1-CTD" }])],
  },
  absurd_speed: {
    parts: memory([{}, { type: "DDR3", rated: 58785, inUse: 1333 }]),
    facts: { memory: { modules: [{}, { speed_mts: 58785 }] } },
    claims: { "memory.modules.1.speed_mts": 58785 },
    misses: [memory([{ type: "LPDDR5", rated: 8533 }]), memory([{ type: "Unknown", rated: 66 }])],
  },
  speed_in_mhz: {
    parts: memory([{ type: "DDR3", rated: 1333, inUse: 667 }]),
    facts: { memory: { modules: [{ configured_memory_speed_mts: 667 }] } },
    claims: { "memory.modules.0.configured_memory_speed_mts": 667 },
    misses: [memory([{ type: "DDR3", rated: 1600, inUse: 1066 }])],
  },
  ecc_without_check_bits: {
    parts: [laptop, ...memory([{}], { ecc: true })],
    facts: { memory: { ecc: false } },
    claims: { "memory.ecc": true },
    misses: [
      [laptop, ...memory([{ widths: [72, 64] }], { ecc: true })],
      [laptop, ...memory([{ widths: [72, 72] }], { ecc: true })],
      [rack, ...memory([{}], { ecc: true })],
      [chassis("Tower"), processor({ name: "Intel(R) Xeon(R) CPU X3440" }), ...memory([{}], { ecc: true })],
      [desktop, processor({ name: "Intel(R) Core(TM) i3" }), ipmi(1, 0xca3), ...memory([{}], { ecc: true })],
    ],
  },
  ecc_without_support: {
    parts: [processor({ name: "Intel(R) Core(TM) i7 CPU         920  @ 2.67GHz" }), ...withCheckBits],
    facts: { memory: { ecc: null } },
    claims: { "memory.ecc": true },
    misses: [[processor({ name: "Intel(R) Xeon(R) CPU W3520" }), ...withCheckBits]],
  },
  ipmi_stub: {
    parts: [ipmi(1, 0)],
    facts: { bmc: { present: false, ipmi: { present: false, base_address: null } } },
    claims: { "bmc.ipmi.present": true },
    misses: [[ipmi(0, 0xca2)], [ipmi(4, 0)], [ipmi(1, 0), ipmi(1, 0xca3)]],
  },
  stock_date: {
    parts: dell("20100730", "20100430"),
    facts: { system: { manufacture_date_iso: null, first_power_on_date_iso: null } },
    claims: { "system.manufacture_date_iso": "2010-07-30", "system.first_power_on_date_iso": "2010-04-30" },
    misses: [dell("20100729", "20100812")],
  },
  stock_uuid: {
    parts: [system("SolidRun", "Board", { uuid: hex("98d1958a 467f e511 bf8b 08002704d48e") })],
    facts: { system: { uuid: null } },
    claims: { "system.uuid": "8a95d198-7f46-11e5-bf8b-08002704d48e" },
    misses: [[system("SolidRun", "Board", { uuid: hex("98d1958a 467f e511 bf8b 08002704d48f") })]],
  },
  stock_string: {
    parts: [system("Notebook", "NJx0MU", { serial: "Unspecified System Serial Number" })],
    facts: { system: { manufacturer: null, manufacturer_name: null, serial_number: null, model: "NJx0MU" } },
    claims: { "system.manufacturer": "Notebook", "system.serial_number": "Unspecified System Serial Number" },
    misses: [[system("HP", "Notebook", { serial: "NA0042" })]],
  },
};

test("every code of the reference has a case", () => {
  const [, rows] = readFileSync("docs/reference/facts.md", "utf8").split("## Doubts");
  const documented = [...rows.matchAll(/^\| `(\w+)`/gm)].map(([, code]) => code);
  expect(documented).toEqual(Object.keys(cases));
});

describe.each(Object.entries(cases))("%s", (code, expected) => {
  const bytes = machine(...expected.parts);

  test("corrects the facts, and keeps the claims", () => {
    const found = facts(bytes);
    expect(found).toMatchObject(expected.facts);
    expect(found.doubts.map((doubt) => [doubt.code, doubt.fact, doubt.claimed])).toEqual(
      Object.entries(expected.claims).map((claim) => [code, ...claim]),
    );
  });

  test("is not raised by a near miss", () => {
    for (const parts of expected.misses) expect(facts(machine(...parts)).doubts).toEqual([]);
  });

  test("is the same from text, from quiet text and from saved JSON", () => {
    const { doubts, processors, memory: ram } = facts(bytes);
    // Quiet text leaves out the vendor's records.
    const quiet = code === "stock_date" ? [] : [textOf(bytes, "-q")];
    for (const input of [textOf(bytes), ...quiet, JSON.stringify(decode(bytes))])
      expect(facts(input)).toMatchObject({ doubts, processors, memory: ram });
  });
});

test.each([
  ["QEMU", qemu, { cores: 2, threads: null }],
  ["Hyper-V", hyperV, { cores: null, threads: 2 }],
])("2 cores and 2 threads can be read in two ways under %s", (_, guest, counts) => {
  expect(facts(machine(guest, cpu([2, 2, 2]))).processors).toMatchObject(counts);
});

test("old Hyper-V lists 64 places for vCPUs, of which only the populated ones count", () => {
  const records = [processor(), ...times(63, processor({ status: 0 }))];
  expect(facts(machine(hyperV, ...records)).processors).toMatchObject({ sockets: 1, cores: 1, threads: 1 });
});

test.each(["P5G41T-M LX", "F2A68HM-S1", "PRIME H510M-E", "Z97E-ITX/ac", "B550I AORUS PRO AX", "Z87N-WIFI"])(
  "the four slots of the board %s are not believed",
  (name) =>
    expect(facts(machine(board("Acme", name), ...memory([{}, empty, empty, empty]))).memory.slots_free).toBeNull(),
);

test.each([
  ["Other", "Intel(R) Atom(TM) CPU  C2758  @ 2.40GHz", null],
  ["Desktop", "Intel(R) Atom(TM) CPU  C2758  @ 2.40GHz", "desktop"],
  ["Other", "Intel(R) Core(TM) i3-4100E", "laptop"],
])("ECC SODIMMs in a chassis of the type %s, with %s, keep their ECC", (type, name, form) => {
  const found = facts(machine(chassis(type), processor({ name }), ...memory([{ form: "SODIMM" }], { ecc: true })));
  expect([found.system.form, found.memory.ecc]).toEqual([form, true]);
});

test("a server with an Atom has the slots that it lists", () => {
  const atom = processor({ name: "Intel(R) Atom(TM) CPU D525" });
  expect(facts(machine(rack, atom, ...memory([{}, empty]))).memory.slots_free).toBe(1);
});

test("a Mac Pro has a socket for each letter", () => {
  const sockets = ["CPU-A ( 0 )", "CPU-A ( 1 )", "CPU-B ( 1 )", "CPU-B (00)"];
  const records = sockets.map((socket) => processor({ socket, name: "Intel(R) Xeon(R) CPU" }));
  expect(facts(machine(...records)).processors).toMatchObject({ sockets: 2, populated: 2 });
});

test("a Mac repeats its socket even where the records have counts", () => {
  const records = times(2, cpu([2, 2, 2], { socket: "U2E1" }));
  expect(facts(machine(system("Apple Inc.", "Macmini4,1"), ...records)).processors).toMatchObject({
    sockets: 1,
    cores: 2,
  });
});

test("an Atom stick has neither ECC nor a free slot, though its chassis is a desktop's", () => {
  const chips = { type: "DDR3", rated: 1066, widths: [8, 64] };
  expect(facts(machine(desktop, ...memory([chips, empty], { ecc: true }))).memory).toMatchObject({
    ecc: false,
    slots_free: 0,
  });
});

test.each([
  ["two of four enabled", [cpu([4, 2, 8])], [4, 2, 8]],
  ["two sockets", [cpu([8, 6, 16], { socket: "1" }), cpu([8, 8, 16], { socket: "2" })], [16, 14, 32]],
  [
    "one socket that does not say",
    [cpu([8, 0, 16], { socket: "1" }), cpu([8, 8, 16], { socket: "2" })],
    [16, null, 32],
  ],
  ["a doubled Ryzen without a count in its name", [ryzen([8, 4, 16], "AMD Custom APU 0405")], [null, 4, null]],
  ["192 cores on a dual-core laptop", [cpu([192, 2, 2])], [null, 2, 2]],
  ["a laptop's records of one core each", [laptop, ...times(2, cpu([1, 1, 1]))], [null, null, null]],
])("the cores, enabled cores and threads of %s", (_, parts, counts) => {
  const { cores, cores_enabled, threads } = facts(machine(...parts)).processors;
  expect([cores, cores_enabled, threads]).toEqual(counts);
});

test("ECC without check bits is not known on a plain desktop, or where a filter has left out the chassis", () => {
  const ram = memory([{}], { ecc: true });
  expect(facts(machine(desktop, processor({ name: "AMD A8-5600K APU" }), ...ram)).memory.ecc).toBeNull();
  expect(facts(textOf(machine(laptop, ...ram), "-t", "memory")).memory.ecc).toBeNull();
});

test("a laptop's four slots are doubted also where a filter has left out the chassis", () => {
  const bytes = machine(laptop, ...memory([{ form: "SODIMM" }, empty, empty, empty]));
  expect(facts(textOf(bytes, "-t", "17")).memory.slots_free).toBeNull();
});

test("check does not report the stock values that only facts know", () => {
  const bytes = machine(...cases.stock_string.parts, ...cases.stock_uuid.parts);
  expect(check(bytes).findings.filter(({ rule }) => rule.startsWith("placeholder"))).toEqual([]);
});
