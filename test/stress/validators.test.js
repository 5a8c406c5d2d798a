import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { check, decode, diff, facts, validate } from "../../dist/index.js";
import { jsonLines, run } from "../support/run.js";

const published = (name) => JSON.parse(readFileSync(`schema/${name}.schema.json`, "utf8"));
const [good, broken, updated] = ["server", "broken-server", "updated-server"].map((name) =>
  readFileSync(`fixtures/${name}.bin`),
);

const samples = {
  document: decode(good, { raw: true }),
  structure: jsonLines(run(["--format", "ndjson", "-t", "4", "fixtures/server.bin"]).stdout)[0],
  facts: facts(good),
  check: check(broken),
  diff: diff(decode(good), decode(updated)),
};
const placesIn = (value, path = []) =>
  typeof value === "object" && value
    ? Object.keys(value).flatMap((key) => [[...path, key], ...placesIn(value[key], [...path, key])])
    : [];

// The build splits the schemas by kind. The parts must still say what plain Ajv says of the published schema.
test.each(Object.keys(samples))("agree with the published %s schema", (name) => {
  const plain = new Ajv2020({ allowUnionTypes: true }).compile(published(name));
  const wrong = fc.constantFrom(
    undefined,
    null,
    -1,
    1.5,
    7,
    "",
    "16 GB",
    "0x0001",
    "cache",
    true,
    [],
    [7],
    {},
    { surprise: 1 },
  );
  const verdicts = new Set();
  const mutation = fc.property(
    fc.constantFrom(...placesIn(samples[name])),
    wrong,
    fc.boolean(),
    (path, value, asNewKey) => {
      const copy = structuredClone(samples[name]);
      path.slice(0, -1).reduce((object, key) => object[key], copy)[asNewKey ? "surprise" : path.at(-1)] = value;
      // Plain Ajv tries every variant on every structure, and the others are known to fit.
      if (path[0] === "structures" && path.length > 2) copy.structures = [copy.structures[path[1]]];
      const saved = JSON.parse(JSON.stringify(copy));
      verdicts.add(plain(saved));
      const violation = validate(saved, name);
      expect(violation === undefined).toBe(plain(saved));
      // The reason is found by code of our own, and must be one that Ajv has too.
      if (violation && path[0] !== "structures" && name !== "structure")
        expect(violation.path).toBe(plain.errors[0].instancePath);
      expect(violation?.message).not.toBe("is not valid");
    },
  );
  fc.assert(mutation, { seed: 1, numRuns: name === "document" ? 1500 : 400 });
  expect(verdicts.size).toBe(2);
});
