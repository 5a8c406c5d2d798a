import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { dump } from "../support/builder.js";
import { bin, folder } from "../support/run.js";
import { brokenServer, server } from "../support/server.js";

const [good, bad] = [dump(server()), dump(brokenServer())];
const files = { "good/a": good, "good/z": good, "bad/a": good, "bad/z": bad };

test.each([
  ["check bad", 1],
  ["check --format junit bad", 1],
  ["check --format sarif bad", 1],
  ["check good", 0],
  ["diff good bad", 1],
  ["diff --format json good bad", 1],
  ["diff good/z bad/z", 1],
  ["bad", 0],
])("%s exits %i when its reader has left", async (args, expected) => {
  const child = spawn(process.execPath, [bin, ...args.split(" ")], { cwd: folder(files) });
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect([status, stderr]).toEqual([expected, ""]);
});
