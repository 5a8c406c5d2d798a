import { expect, test } from "vitest";
import { logForms as readers } from "../../src/input/layers.js";
import { logForms } from "../support/fleet-logs.js";
import { reportsOf } from "../support/hosts.js";

const [web1, web2] = reportsOf("-t", "1").map((report) => report.trimEnd());

function partsIn(log, pieceSize) {
  const reader = readers.map((form) => form(log)).find(Boolean);
  const parts = [];
  for (let start = 0; start < log.length; start += pieceSize)
    parts.push(...reader.read(log.slice(start, start + pieceSize)));
  return [...parts, ...reader.end()].map(({ host, content }) => [host, content.text ?? content.message]);
}

// The stamps of log_path are taken off before a reader sees the log.
const forms = Object.keys(logForms).filter((form) => !form.includes("log_path"));

test.each(forms)("%s gives the same parts wherever its pieces end", (form) => {
  const log = logForms[form]({ web0: undefined, web1, web3: undefined, web2, web4: undefined });
  const whole = partsIn(log, log.length);
  expect(whole.map(([host]) => host).sort()).toEqual(["web0", "web1", "web2", "web3", "web4"]);
  for (const pieceSize of [1, 2, 3, 7, 50, 333]) expect(partsIn(log, pieceSize)).toEqual(whole);
});
