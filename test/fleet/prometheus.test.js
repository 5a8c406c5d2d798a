import { expect, test } from "vitest";
import { awkwardServer } from "../support/awkward-labels.js";
import { dump, endMarker, systemBy } from "../support/builder.js";
import { board, chassis, empty, firmware, machine, memory, processor, system } from "../support/parts.js";
import { folder, run } from "../support/run.js";
import { GiB, server } from "../support/server.js";

const metrics = (args, options) => run(["facts", "--format=prometheus", ...args], options);
const samplesIn = (text) => text.split("\n").filter((line) => line && !line.startsWith("#"));
const seriesIn = (text) => samplesIn(text).map((line) => line.replace(/ \S+$/, ""));

test("gauges are in base units", () => {
  const place = 'name="db1",locator="DIMM_B1",bank_locator="CPU1",index="0"';
  expect(samplesIn(metrics(["db1.bin"], { cwd: folder({ "db1.bin": dump(server()) }) }).stdout)).toEqual(
    expect.arrayContaining([
      `smbios_firmware_release_timestamp_seconds{name="db1"} ${Date.UTC(2024, 2, 1) / 1000}`,
      `smbios_memory_size_bytes{name="db1"} ${128 * GiB}`,
      'smbios_memory_slots_free{name="db1"} 4',
      'smbios_memory_ecc{name="db1"} 1',
      'smbios_processor_threads{name="db1"} 128',
      `smbios_memory_module_size_bytes{${place}} ${32 * GiB}`,
      `smbios_memory_module_configured_transfers_per_second{${place}} 4400000000`,
    ]),
  );
});

test("what is not known has no sample", () => {
  const { stdout } = metrics(["-"], { input: dump([systemBy("Acme"), endMarker]) });
  expect(stdout).toContain('smbios_machine_info{name="",manufacturer="Acme",model="Box",');
  expect(stdout).not.toMatch(/smbios_(memory|processor|firmware)/);
});

test("a firmware string stays inside its label", () => {
  expect(metrics(["-"], { input: dump(awkwardServer()) }).stdout).toContain(
    String.raw`,serial_number="a\"} 1\\u000aevil{b=\"\\n",uuid=`,
  );
});

test.each([[[]], [["--redact"]]])("machines and modules that are alike give different samples: %j", (args) => {
  const bytes = dump(awkwardServer());
  const { stdout } = metrics([...args, "a", "a/db.bin"], { cwd: folder({ "a/db.bin": bytes, "a/b/db.bin": bytes }) });
  const series = seriesIn(stdout);
  expect(series.filter((each) => each.startsWith("smbios_memory_module_info"))).toHaveLength(3 * 4);
  expect(new Set(series).size).toBe(series.length);
  expect(stdout.match(/^# TYPE smbios_machine_info /gm)).toHaveLength(1);
});

test("--redact leaves no name and no serial number", () => {
  const { stdout } = metrics(["--redact", "db1.bin"], { cwd: folder({ "db1.bin": dump(server()) }) });
  expect(stdout).toContain("ProLiant");
  expect(stdout).not.toMatch(/db1|EXA24|4A7C21F|8a3f1d6b|RACK12/);
});

test("every metric has its own fact", () => {
  const socket = (name, status) => processor({ socket: name, status, counts: [5, 4, 10], name: "Xeon" });
  const slots = [
    {
      gibibytes: 2,
      form: "Row Of Chips",
      rank: 2,
      details: ["Registered"],
      maker: "Acme",
      partNumber: "P1",
      inUse: 2933,
    },
    { gibibytes: 16 },
    { gibibytes: 128, technology: "Optane", persistent: 128 },
    ...new Array(4).fill(empty),
  ];
  const input = machine(
    firmware({ vendor: "AMI", version: "1.2", date: "01/02/1970" }),
    system("Amazon EC2", "m5.metal", { serial: "S1" }),
    board("Acme", "B1"),
    chassis("Rack Mount", { assetTag: "T1" }),
    ...[socket("CPU1"), socket("CPU2"), socket("CPU3", 0)],
    ...memory(slots, { ecc: true, maximumGibibytes: 12 }),
  );
  const ofFirstModule = (line) => !line.includes("_module_") || line.includes('"DIMM 0"');
  const place = '{name="",locator="DIMM 0",bank_locator="",index="0"';
  expect(samplesIn(metrics(["-"], { input }).stdout).filter(ofFirstModule)).toEqual([
    'smbios_machine_info{name="",manufacturer="Amazon EC2",model="m5.metal",form="server",serial_number="S1",uuid="",asset_tag="T1",board="B1",firmware_vendor="AMI",firmware_version="1.2",processor="Xeon",hypervisor="",cloud="aws"} 1',
    ...Object.entries({
      firmware_release_timestamp_seconds: 86_400,
      processor_sockets: 3,
      processor_sockets_used: 2,
      processor_cores: 10,
      processor_threads: 20,
      memory_size_bytes: 18 * GiB,
      memory_max_bytes: 12 * GiB,
      memory_soldered_bytes: 2 * GiB,
      memory_persistent_bytes: 128 * GiB,
      memory_slots: 7,
      memory_slots_used: 3,
      memory_slots_free: 4,
      memory_ecc: 1,
    }).map(([name, value]) => `smbios_${name}{name=""} ${value}`),
    `smbios_memory_module_info${place},type="DDR4",form_factor="Row Of Chips",buffering="registered",rank="2",soldered="true",manufacturer="Acme",part_number="P1",serial_number=""} 1`,
    `smbios_memory_module_size_bytes${place}} ${2 * GiB}`,
    `smbios_memory_module_rated_transfers_per_second${place}} 3200000000`,
    `smbios_memory_module_configured_transfers_per_second${place}} 2933000000`,
    'smbios_doubts{name=""} 1',
  ]);
});
