import { describe, expect, test } from "vitest";
import { facts, summary } from "../../dist/index.js";
import { chassis, empty, machine, memory, processor, secondArray, system } from "../support/parts.js";
import { jsonLines, run, textOf } from "../support/run.js";

const cpu = (socket, status = 0x41) => processor({ socket, status, counts: [8, 8, 16] });
const twoSockets = [cpu("CPU1"), cpu("CPU2")];
const secondEmpty = [cpu("CPU1"), cpu("CPU2", 0)];

/** Each name is a locator, with its bank after a bar. */
const named = (names, more) =>
  names.map((name) => ({ locator: name.split("|")[0], bank: name.split("|")[1], ...more }));
const server = (maker, processors, ...parts) =>
  machine(system(maker, "Box"), chassis("Rack Mount"), ...processors, ...parts);
const placesOf = (key, ...parts) => facts(server(...parts)).memory.modules.map((module) => module[key]);
const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
const halves = (count) => Array.from({ length: count }, (_, index) => Number(index >= count / 2));

describe("a module's socket", () => {
  // The names are those of real servers.
  test.each([
    ["HP", ["PROC  1 DIMM  1", "PROC  2 DIMM  1"]],
    ["Supermicro", ["P1-DIMMA1|P0_Node0_Channel0_Dimm0", "P2-DIMMA1|P1_Node0_Channel0_Dimm0"]],
    ["Dell Inc.", ["DIMM5_CPU0", "DIMM5_CPU1"]],
    ["Lenovo", ["DIMM 1|CPU 1", "DIMM 13|CPU 2"]],
    ["Intel", ["DIMM_A1|NODE 0 CHANNEL 0 DIMM 0", "DIMM_D1|NODE 1 CHANNEL 0 DIMM 0"]],
    ["Cisco", ["DIMM_A1|NODE 0", "DIMM_C1|NODE 1", "DIMM_E1|NODE 2", "DIMM_G1|NODE 3"]],
    ["Dell Inc.", ["A1", "A12", "B1", "B12"]],
    ["FUJITSU", [..."ABCDEF"].map((letter) => `DIMM-1${letter}`)],
    ["IBM", numbered("DIMM ", 24)],
  ])("comes from the names of %s: %j", (maker, names) => {
    expect(placesOf("socket", maker, twoSockets, ...memory(named(names)))).toEqual(halves(names.length));
  });

  test("comes from an array for each socket, in a quiet report too", () => {
    const bytes = server("Acme", twoSockets, ...memory([{}, {}]), ...secondArray(memory([{}, {}])));
    for (const input of [bytes, textOf(bytes, "-q")])
      expect(facts(input).memory.modules.map(({ socket }) => socket)).toEqual(halves(4));
  });

  test.each([
    ["plain numbers", "Acme", twoSockets, named(numbered("DIMM ", 24))],
    ["Dell's letters on another maker's board", "Acme", twoSockets, named(["A1", "B1"])],
    ["three groups for two sockets", "Dell Inc.", twoSockets, named(["A1", "B1", "C1"])],
    ["letters that start again", "Acme", twoSockets, named([..."ABCDEFABCDEF"].map((letter) => `DIMM_${letter}1`))],
    ["the nodes of one socket", "Acme", twoSockets, named(["CPU1_A1|NODE 1", "CPU1_D1|NODE 2"])],
    ["a module on an empty socket", "Acme", secondEmpty, named(["A1|NODE 1", "D1|NODE 2"])],
    ["fully buffered memory", "Dell Inc.", twoSockets, named(["A1", "B1"], { form: "FB-DIMM" })],
    ["a guest", "QEMU", twoSockets, named(["A1|NODE 0", "A2|NODE 1"])],
    ["no processor record", "Acme", [], named(["CPU1_A1"])],
  ])("is null for %s", (_, maker, processors, slots) => {
    expect(new Set(placesOf("socket", maker, processors, ...memory(slots)))).toEqual(new Set([null]));
  });

  test("is 0 on a board with one socket", () => {
    expect(placesOf("socket", "Acme", [cpu("CPU1")], ...memory(named(["P1-DIMMA1", "DIMM 2"])))).toEqual([0, 0]);
  });
});

test.each([
  [
    ["ChannelA-DIMM0", "ChannelB-DIMM0"],
    ["A", "B"],
  ],
  [
    ["DIMM 0|P0 CHANNEL A", "CPU0 CH11 D0"],
    ["A", "11"],
  ],
  [
    ["DIMM000|_Node0_Channel0_Dimm0", "J6H1|CHAN B DIMM 0"],
    ["0", "B"],
  ],
  [
    ["P1-DIMMA1|P0_Node0_Channel0_Dimm0", "P1-DIMMD1|P0_Node1_Channel0_Dimm0"],
    ["A", "D"],
  ],
  [
    ["DIMM_A1", "DIMM_A2"],
    [null, null],
  ],
  [
    ["PROC 1 DIMM 1G", "PROC 1 DIMM 2D"],
    [null, null],
  ],
])("the slots %j have the channels %j", (names, channels) => {
  expect(placesOf("channel", "Acme", [cpu("CPU1")], ...memory(named(names)))).toEqual(channels);
});

describe("empty slots", () => {
  const slots = memory([{ locator: "A1" }, ...named(["A2", "B1"], empty)]);

  test.each([
    ["in order", secondEmpty],
    ["listed backwards", secondEmpty.toReversed()],
  ])("are usable only on a socket with a processor, with the sockets %s", (_, processors) => {
    expect(facts(server("Dell Inc.", processors, ...slots)).memory.empty_slots).toEqual([
      { locator: "A2", bank_locator: null, socket: 0, channel: null, usable: true },
      { locator: "B1", bank_locator: null, socket: 1, channel: null, usable: false },
    ]);
  });

  test("whose socket is not known are usable only if no socket is empty", () => {
    const usable = (processors) => facts(server("Acme", processors, ...slots)).memory.empty_slots[0].usable;
    expect([usable(twoSockets), usable(secondEmpty)]).toEqual([true, null]);
  });

  test("are rows, and a guest has none", () => {
    const rows = (maker) =>
      run(["facts", "--rows=memory.empty_slots", "-"], { input: server(maker, twoSockets, ...slots) });
    expect(jsonLines(rows("Dell Inc.").stdout).map(({ locator }) => locator)).toEqual(["A2", "B1"]);
    expect(rows("QEMU")).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});

test("the text draws each socket's slots, and marks the module that differs", () => {
  const slots = [...named(["A1", "A2", "B1"]), { locator: "B2", gibibytes: 16 }, { locator: "B3", ...empty }];
  const { stdout } = run(["facts", "--format=text", "-"], { input: server("Dell Inc.", twoSockets, ...memory(slots)) });
  expect(stdout.replace(/^ +/gm, "")).toContain(`Socket 0, 16 GiB
[#] A1 8 GiB   [#] A2 8 GiB
Socket 1, 24 GiB
[#] B1 8 GiB   [!] B2 16 GiB  [ ] B3 free
[!] differs from the other modules
`);
});

test.each([
  ["equal amounts", twoSockets, [8, 8, 16, 0], false],
  ["more on one processor", twoSockets, [8, 8, 8, 0], true],
  ["none on one processor", twoSockets, [8, 8, 0, 0], true],
  ["none on an empty socket", secondEmpty, [8, 8, 0, 0], false],
])("unbalanced_memory, with %s", (_, processors, sizes, isUnbalanced) => {
  const slots = named(["A1", "A2", "B1", "B2"]).map((slot, index) => ({ ...slot, gibibytes: sizes[index] }));
  const { attention } = summary([facts(server("Dell Inc.", processors, ...memory(slots)))]);
  expect(attention.some(({ code }) => code === "unbalanced_memory")).toBe(isUnbalanced);
});
