import { expect, test } from "vitest";
import { facts } from "../../dist/index.js";
import { edit } from "../support/builder.js";
import { chassis, empty, firmware, machine, memory, system } from "../support/parts.js";
import { textOf } from "../support/run.js";

const GiB = 2 ** 30;
const memoryOf = (...slots) => facts(machine(...memory(slots))).memory;

test.each([
  [{ form: "DIMM" }, false],
  [{ form: "SODIMM" }, false],
  [{ form: "Row Of Chips" }, true],
  [{ form: "Die" }, true],
  [{ form: "DIMM", type: "LPDDR4" }, true],
  [{ form: "DIMM", type: "HBM2" }, true],
  [{ form: "CAMM", type: "LPDDR5" }, false],
  [{ form: "SODIMM", locator: "Bottom - on board" }, true],
  [{ form: "DIMM", locator: "Board 1, DIMM 1A" }, false],
  [{ form: "SODIMM", partNumber: "K4A8G165WC-BCTD" }, true],
  [{ type: "DDR3", widths: [8, 64], partNumber: "00000000" }, true],
  [{ type: "DDR3", widths: [8, 64], partNumber: "HMT41GS6AFR8A-PB" }, false],
  [{ form: "SODIMM", partNumber: "M471A2G44AM0-CWE" }, true],
  [{ form: "SODIMM", partNumber: "HMAB2GS6AMR6N-XN" }, true],
  [{ form: "Row Of Chips", partNumber: "CT8G4SFRA266.C8FP" }, false],
  [{ form: "FB-DIMM", locator: "ONBOARD DIMM_A1" }, false],
  [{ form: "Other", type: "LPDDR5", locator: "DIMM 0" }, true],
  [{ form: "Other", type: "LPDDR5", locator: "Controller0-ChannelA-DIMM0" }, null],
  [{ form: "Chip" }, null],
  [{ form: "Unknown" }, null],
])("%j is soldered: %s", (slot, soldered) => {
  const found = memoryOf(slot);
  expect(found.modules[0].soldered).toBe(soldered);
  expect(found.soldered_bytes).toBe(soldered === null ? null : Number(soldered) * 8 * GiB);
});

test.each([
  ["a laptop's channel without a DIMM", [chassis("Notebook")], "Controller0-ChannelA", true],
  ["a laptop's DIMM", [chassis("Notebook")], "Controller0-ChannelA-DIMM0", false],
  ["a desktop's channel without a DIMM", [chassis("Desktop")], "Controller0-ChannelA", false],
  ["a MacBook Air", [system("Apple Inc.", "MacBookAir7,2")], "DIMM0", true],
  ["a Retina MacBook Pro", [system("Apple Inc.", "MacBookPro11,1")], "DIMM0", true],
  ["an older MacBook Pro", [system("Apple Inc.", "MacBookPro1,1")], "DIMM0", false],
  ["a Chromebook", [system("Google", "Pantheon"), firmware({ vendor: "coreboot" })], "Channel-0-DIMM-0", null],
])("the SODIMM of %s is soldered as the machine shows", (_, parts, locator, soldered) => {
  expect(facts(machine(...parts, ...memory([{ form: "SODIMM", locator }]))).memory.modules[0].soldered).toBe(soldered);
});

test("a CAMM in the text of a dmidecode that has no name for it is not taken for soldered", () => {
  const text = textOf(machine(...memory([{ form: "CAMM", type: "LPDDR5" }]))).replace("CAMM", "<OUT OF SPEC>");
  expect(facts(text).memory.modules[0].soldered).toBeNull();
});

test("a socket beside soldered DDR4 is free, and an empty place on the board is not", () => {
  expect(memoryOf({ form: "Row Of Chips" }, empty)).toMatchObject({ slots: 2, slots_used: 1, slots_free: 1 });
  expect(memoryOf({ form: "SODIMM" }, { ...empty, form: "Row Of Chips" }).slots_free).toBe(0);
});

test("a virtual machine and a report that is cut short have no free slots to tell", () => {
  const slots = memory([{}, empty, empty]);
  expect(facts(machine(system("VMware, Inc.", "VMware7,1"), ...slots)).memory.slots_free).toBeNull();
  const text = textOf(machine(...slots));
  expect(facts(text.slice(0, text.indexOf("DIMM 2"))).memory).toMatchObject({ slots_free: null, soldered_bytes: null });
});

const dram = { gibibytes: 16, technology: "DRAM", volatile: 16 };
const optane = { gibibytes: 128, type: "Logical", technology: "Optane", details: ["NonVolatile"] };

test.each([
  ["Optane in App Direct mode", [dram, { ...optane, persistent: 128 }], 16, 128],
  [
    "Optane in memory mode",
    [
      { ...dram, volatile: 0, cache: 16 },
      { ...optane, volatile: 128 },
    ],
    128,
    0,
  ],
  [
    "Optane in mixed mode",
    [
      { ...dram, volatile: 0, cache: 16 },
      { ...optane, volatile: 96, persistent: 32 },
    ],
    96,
    32,
  ],
  ["Optane before SMBIOS 3.2", [{ gibibytes: 16 }, { gibibytes: 128, details: ["NonVolatile"] }], 16, 128],
  ["HBM as a cache", [dram, { ...dram, type: "HBM2", volatile: 0, cache: 16 }], 16, 0],
  ["an NVDIMM", [dram, { gibibytes: 32, technology: "NVDIMM-N", persistent: 32 }], 16, 32],
  ["DRAM whose volatile size was left at 0", [dram, { ...dram, volatile: 0 }], 32, 0],
  ["DDR3 whose type detail is noise", [{}, { type: "DDR3", details: ["EDO", "Cache", "NonVolatile"] }], 16, 0],
])("%s", (_, modules, ram, persistent) => {
  expect(memoryOf(...modules, empty)).toMatchObject({
    total_bytes: ram * GiB,
    persistent_bytes: persistent * GiB,
    slots: 3,
    slots_used: 2,
    slots_free: 1,
  });
});

test("a logical device has no size, and takes no slot", () => {
  const [array, module, logical] = memory([dram, optane], { announced: 1 });
  const [withoutSize] = edit([logical], logical.handle, { 12: [0xff, 0xff] });
  expect(facts(machine(array, module, withoutSize)).memory).toMatchObject({ slots: 1, total_bytes: 16 * GiB });
});

test.each([
  [["Unbuffered"], "unbuffered"],
  [["Registered"], "registered"],
  [["Registered", "LRDIMM"], "load_reduced"],
  [["Registered", "Unbuffered"], null],
  [[], null],
])("the details %j are the buffering %s", (details, buffering) => {
  expect(memoryOf({ details, rank: 4 }).modules[0]).toMatchObject({ buffering, rank: 4 });
});

test.each([
  [undefined, "CMK32GX4M2E3200C16", "Corsair"],
  ["Manufacturer00", "M471B5773CHS-CH9", "Samsung"],
  ["0420", "F4-3200C16-8GVKB", "G.Skill"],
  ["Unknown (fef5)", "MT53B256M32D1NP", "Micron"],
  [undefined, "0x48594D503131325336344352362D53362020", "SK hynix"],
  ["Kingston", "M471B5773CHS-CH9", "Kingston"],
  ["Some Brand", "M471B5773CHS-CH9", null],
  [undefined, "ModulePartNumber00", null],
])("the maker %s with the part %s is %s", (maker, partNumber, name) => {
  expect(memoryOf({ maker, partNumber }).modules[0].manufacturer_name).toBe(name);
});

// The kinds are those of the makers' data sheets.
test.each([
  ["M321R4GA3BB6-CQK", "DDR5", "registered"],
  ["M393B1K70DH0-YH9", "DDR3", "registered"],
  ["M391A2K43BB1-CTD", "DDR4", "unbuffered"],
  ["HMA84GR7MFR4N-UH", "DDR4", "registered"],
  ["HMT84GL7AMR4A-PB", "DDR3", "load_reduced"],
  ["HMT41GA7BFR8A-PB", "DDR3", "unbuffered"],
  ["HMCG88AEBRA115N", "DDR5", "registered"],
  ["36JSF2G72PZ-1G6E1", "DDR3", "registered"],
  ["72ASS8G72LZ-2G6B2", "DDR4", "load_reduced"],
  ["MTC8C1084S1SC48BA1", "DDR5", "unbuffered"],
  ["EBE21UE8ACUA-6E-E", "DDR2", null],
  ["9965516-071.A00LF", null, null],
])("the part %s is %s and %s, where the table says neither", (partNumber, type, buffering) => {
  expect(memoryOf({ type: "Unknown", rated: 0, partNumber }).modules[0]).toMatchObject({ type, buffering });
});

test.each([
  ["DDR", 1333],
  ["DDR", 667],
  ["DDR2", 1333],
  ["SDRAM", 533],
])("%s never reached %i MT/s", (type, rated) => {
  expect(memoryOf({ type, rated, gibibytes: 1 }).modules[0].type).toBeNull();
});

test("a part number that contradicts a modern table leaves the type and the buffering open", () => {
  const [module] = memoryOf({ type: "DDR4", details: ["Unbuffered"], partNumber: "M393B1K70DH0-YH9" }).modules;
  expect(module).toMatchObject({ type: null, buffering: null });
});
