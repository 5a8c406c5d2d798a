import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { dump, edit, endMarker, systemBy, word } from "../support/builder.js";
import { server } from "../support/server.js";
import { blocksOf, checkout, must } from "./support.js";

// In a `console` block, each line after `$ ` is run, and must print what follows it.
// A `js` block is a program that must end well. `sh` blocks need root, or a machine of their own.

const pages = [
  "README.md",
  ...readdirSync("docs", { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** Each command of a page's `console` blocks, with its output. A line that ends in `\` or `|` goes on. */
function stepsOf(page) {
  const steps = blocksOf(page, "console").flatMap((block) => block.split(/^\$ /m).slice(1));
  return steps.map((step) => {
    const [, command, shown] = /^((?:.*[\\|]\n)*.*)\n([\s\S]*)$/.exec(step);
    return { command, shown };
  });
}

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (page) =>
  [...readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe.each(pages)("%s", (page) => {
  const steps = stepsOf(page);
  if (steps.length > 0) {
    test("its commands print what it shows", () => {
      const options = checkout();
      for (const { command, shown } of steps) {
        expect(`$ ${command}\n${spawnSync("bash", ["-c", `exec 2>&1\n${command}`], options).stdout}`).toBe(
          `$ ${command}\n${shown}`,
        );
      }
    });
  }

  test.for(blocksOf(page, "js"))("its program %# runs", (program) => {
    const options = checkout();
    // A project that has installed the package has no fixtures.
    rmSync(`${options.cwd}/fixtures`, { recursive: true });
    expect(spawnSync(process.execPath, ["--input-type=module", "-e", program], options)).toMatchObject({
      status: 0,
      stderr: "",
    });
  });

  test("its links lead to a file and a heading that exist", () => {
    const links = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
    const broken = links.filter(([, file, anchor]) => {
      const path = file ? resolve(dirname(page), file) : page;
      return !existsSync(path) || (anchor !== "" && !anchorsOf(path).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test("the Python recipe prints what the page shows, and tells of an input that cannot be read", () => {
  const page = "docs/recipes.md";
  const [makeFleet] = blocksOf(page, "console");
  const [program] = blocksOf(page, "python");
  const [shown] = blocksOf(page, "text");
  const options = checkout();
  must("sh", ["-c", makeFleet.slice("$ ".length)], options);
  expect(must("/usr/bin/python3", ["-c", program], options)).toBe(shown);

  writeFileSync(`${options.cwd}/fleet/junk`, "junk");
  writeFileSync(`${options.cwd}/fleet/vm`, dump([systemBy("Acme"), endMarker]));
  expect(spawnSync("/usr/bin/python3", ["-c", program], options)).toMatchObject({
    status: 3,
    stdout: `${shown}vm unknown\n`,
  });
});

test("the recipes work on a module whose size is unknown", () => {
  const options = checkout();
  writeFileSync(`${options.cwd}/fixtures/server.bin`, dump(edit(server(), 0x1100, { 0x0c: word(0xffff) })));
  const commands = stepsOf("docs/recipes.md").map(({ command }) => command);
  const { stdout, stderr } = spawnSync("sh", ["-c", commands.join("\n")], options);
  expect(stdout).toContain('"db1","DIMM_A1",,"DDR5"');
  expect(stdout).toContain('"EXA2410007","2.16",\n');
  expect(stderr).toBe("");
});

test("each row of the README's first table is in both our text and our JSON of the sample server", () => {
  const rows = [...readFileSync("README.md", "utf8").matchAll(/^\| `([^`]+)`.* \| `("[^`]+)` \|$/gm)];
  const output = (...args) => must("dmidecode-json", [...args, "fixtures/server.bin"], checkout());
  expect(rows).toHaveLength(3);
  for (const [, line, json] of rows) {
    expect(output("--format=text")).toContain(`\t${line}\n`);
    expect(output()).toContain(JSON.stringify(JSON.parse(`{${json}}`)).slice(1, -1));
  }
});
