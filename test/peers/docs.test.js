import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, folder } from "../support/run.js";

// In a `console` block, each line after `$ ` is run, and must print what follows it.
// A `js` block is a program that must end well. `sh` blocks need root, or a machine of their own.

const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)];
const blocksOf = (page, language) =>
  [...readFileSync(page, "utf8").matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "gms"))].map(
    (match) => match[1],
  );

function checkout() {
  const cwd = folder({
    "bin/dmidecode-json": `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n`,
    "node_modules/.keep": "",
  });
  cpSync("fixtures", `${cwd}/fixtures`, { recursive: true, filter: (path) => !path.includes("sweep") });
  cpSync("contrib", `${cwd}/contrib`, { recursive: true });
  symlinkSync(resolve("."), `${cwd}/node_modules/dmidecode-json`);
  return { cwd, encoding: "utf8", env: { PATH: `${cwd}/bin:${process.env.PATH}` } };
}

describe.each(pages)("%s", (page) => {
  const steps = blocksOf(page, "console").flatMap((block) => block.split(/^\$ /m).slice(1));
  if (steps.length > 0) {
    test("its commands print what it shows", () => {
      const options = checkout();
      for (const step of steps) {
        const [, command, shown] = /^((?:.*[\\|]\n)*.*)\n([\s\S]*)$/.exec(step);
        const start = command.replace("npm start -s --", "dmidecode-json");
        expect(`$ ${command}\n${spawnSync("bash", ["-c", `exec 2>&1\n${start}`], options).stdout}`).toBe(
          `$ ${command}\n${shown}`,
        );
      }
    });
  }

  test.for(blocksOf(page, "js"))("its program %# runs", (program) => {
    expect(spawnSync(process.execPath, ["--input-type=module", "-e", program], checkout())).toMatchObject({
      status: 0,
      stderr: "",
    });
  });

  test("its links lead somewhere", () => {
    const targets = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) =>
      resolve(dirname(page), match[1]),
    );
    expect(targets.filter((path) => !existsSync(path))).toEqual([]);
  });
});
