import { expect, test } from "vitest";
import { facts, summary } from "../../dist/index.js";
import { chassis, empty, machine, memory, processor, system } from "../support/parts.js";
import { run } from "../support/run.js";

function adviceFor(...parts) {
  const { stdout } = run(["facts", "--format=text", "-"], { input: machine(...parts) });
  return /^Adding memory(.*?)\n(?! )/ms.exec(stdout)[1].replace(/\s+/g, " ").trim();
}

const rack = chassis("Rack Mount");
const eccModule = (partNumber) => memory([{ widths: [72, 64], partNumber }, empty], { ecc: true });

test("a server is told its buffering, or to check it", () => {
  expect(adviceFor(rack, ...eccModule("M393A2K43BB1-CTD"))).toMatch(/DDR4 RDIMM, 3200 MT\/s\. The firmware's max/);
  expect(adviceFor(rack, ...eccModule("9965600"))).toMatch(/DDR4 ECC DIMM.*UDIMMs, RDIMMs or LRDIMMs\. Check/);
});

test("nobody is told to buy a type that the speed rules out", () => {
  expect(adviceFor(chassis("Desktop"), ...memory([{ type: "DDR", rated: 1333 }, empty]))).not.toContain("DDR");
});

test("an empty slot and an installed maximum are one statement", () => {
  const advice = adviceFor(rack, ...memory([{}, empty], { maximumGibibytes: 8 }));
  expect(advice).toContain("1 of 2 slots as empty, but its maximum of 8 GiB leaves no room");
  expect(advice).not.toMatch(/as free|already installed/);
});

test("a MacBook Air is not told to replace a module", () => {
  const advice = adviceFor(system("Apple Inc.", "MacBookAir7,2"), ...memory([{ form: "SODIMM", type: "DDR3" }]));
  expect(advice).toMatch(/^Not possible/);
});

test.each([
  ["Desktop", true],
  ["Notebook", true],
  ["Rack Mount", false],
])("the advice for a %s ends with how far to trust it: %s", (type, isHedged) => {
  expect(adviceFor(chassis(type), ...memory([{}, empty])).endsWith("manual before you buy.")).toBe(isHedged);
});

test("the summary counts a processor without a model by its family", () => {
  const { processors } = summary([facts(machine(processor({ maker: "Intel", family: 0xbf })))]);
  expect(processors).toEqual([{ model: "Intel Core 2 Duo (model not known)", count: 1 }]);
});
