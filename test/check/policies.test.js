import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../dist/index.js";
import { firmware, machine, memory } from "../support/parts.js";
import { folder, run } from "../support/run.js";

const modules = (count, partNumber = "M393A2K43BB1-CTD") => new Array(count).fill({ partNumber });
const delivered = (version, slots = modules(16)) => machine(firmware({ version }), ...memory(slots));
const table = delivered("2.10", modules(8));

function checked(policy, input = table, options = {}) {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const report = check(input, { policies: { p: policy }, policyOnly: true, onWarning, ...options });
  return { ...report, warnings };
}

/** The policy that makes one demand of the value at a path. */
const at = (path, demand) => path.split(".").reduceRight((inner, key) => ({ properties: { [key]: inner } }), demand);

describe("the example as-ordered.json", () => {
  const policy = readFileSync("contrib/policies/as-ordered.json", "utf8");
  const release = "facts.firmware.release";

  test.each([
    ["the order", delivered("2.10"), []],
    ["later firmware", delivered("10.1.0"), []],
    ["8 modules and 1.3.7", delivered("1.3.7", modules(8)), [release, "facts.memory.slots_used"]],
    ["2.9", delivered("2.9"), [release]],
    ["no version", delivered(undefined), [release]],
    [
      "one other module",
      delivered("2.10", [...modules(15), ...modules(1, "HMA84")]),
      ["facts.memory.modules.15.part_number"],
    ],
  ])("on %s", (_, input, keys) => {
    const { findings, warnings } = checked(policy, input);
    expect([findings.map(({ key }) => key), warnings]).toEqual([keys, []]);
  });
});

test.each([
  ["1.10", { formatMinimum: "1.9" }, true],
  ["1.9", { formatMaximum: "1.10" }, true],
  ["1.11", { formatMaximum: "1.10" }, false],
  ["2.10", { formatMinimum: "2.10.0" }, true],
  ["v1.3.7", { formatMinimum: "2.10" }, false],
  ["A17", { formatMinimum: "A09" }, true],
  ["A17", { formatMinimum: "2.10" }, false],
  ["FD", { formatMinimum: "F10" }, false],
])("the version %s meets %j: %s", (version, limit, passes) => {
  expect(checked(at("facts.firmware.version", { format: "version", ...limit }), delivered(version)).passed).toBe(
    passes,
  );
});

test("a policy for the document alone does not see the facts", () => {
  const keys = ["schema_version", "source", "smbios", "structures", "diagnostics"];
  expect(checked({ title: "No facts", propertyNames: { enum: keys } }).passed).toBe(true);
  expect(checked({ required: ["facts"] }).passed).toBe(true);
});

function ofKind(kind, demand) {
  const [condition, consequence] = [at("kind", { const: kind }), at("attributes", demand)].map((each) =>
    JSON.stringify(each),
  );
  return at("structures", JSON.parse(`{ "items": { "if": ${condition}, "then": ${consequence} } }`));
}

test.each([
  [
    at("facts.firmware.version", { minimum: 2.1 }),
    /"minimum" cannot apply to facts.firmware.version, which is a string; for a version/,
  ],
  [at("facts.memory", { minItems: 16 }), /"minItems" cannot apply to facts.memory, which is an object/],
  [at("facts.memory.slots_used", { not: { const: "8" } }), /"8" cannot be the value of facts.memory.slots_used/],
  [at("facts.memory.size_bytes", { minimum: 1 }), /no document has the key "size_bytes" in facts.memory/],
  [at("memory.slots_used", { const: 16 }), /"memory"; it is a key of the facts, so put it under "facts"/],
  [ofKind("firmware", at("version", { minimum: 2.1 })), /"minimum" cannot apply to structures\[\].attributes.version/],
  [
    { ...at("smbios", { $ref: "#/$defs/new" }), $defs: { new: at("major", { pattern: "3" }) } },
    /"pattern" cannot apply/,
  ],
])("a demand that can never be made is a warning, and strict refuses it %#", (policy, warning) => {
  expect(checked(policy)).toMatchObject({ passed: true, warnings: [expect.stringMatching(warning)] });
  expect(() => checked(policy, table, { profiles: ["strict"] })).toThrow(warning);
  const cwd = folder({ "p.json": JSON.stringify(policy), table });
  const result = run(["check", "--policy=p.json", "--profile=strict", "table"], { cwd });
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(warning) });
});

test.each([
  [{ minContains: 16 }, 8, "at least 16 matches"],
  [{ minContains: 4, maxContains: 4 }, "more than 4", "4 matches"],
])("a failed %j gives the count", (limits, found, expected) => {
  const module = { anyOf: [at("kind", { const: "memory_device" }), at("type", { const: 17 })] };
  const { findings } = checked(at("structures", { contains: module, ...limits }));
  expect(findings).toMatchObject([{ found, expected: expect.stringContaining(expected) }]);
});

test("--policy-only applies no rule of ours, and needs a policy", () => {
  const cwd = folder({ "p.json": JSON.stringify(at("facts.memory.slots_used", { const: 8 })), table });
  const checkWith = (...args) => run(["check", "--format=json", ...args, "table"], { cwd });
  expect(checkWith("--policy=p.json").status).toBe(1);
  expect(JSON.parse(checkWith("--policy=p.json", "--policy-only").stdout)).toMatchObject({
    passed: true,
    checked: ["policy/p"],
  });
  expect(checkWith("--policy-only").status).toBe(2);
  expect(checkWith("--pol", "p.json").status).toBe(1);
  expect(() => check(table, { policyOnly: true })).toThrow("nothing to check");
});
