import fc from "fast-check";

const values = [
  "",
  "--",
  "-1",
  "0",
  "256",
  "99999999999999999999",
  "1e9",
  "0xFFFFFFFFFFFFFFFFF",
  "999999 ZB",
  "None",
  "Unknown",
  "<OUT OF SPEC>",
  "__proto__",
  "\xff\x1b",
  "a=",
  "&quot;",
];
const lines = [
  "",
  "\t",
  "...",
  "\t<TRUNCATED>",
  "\tStrings:",
  "\tHeader and Data:",
  "\t\t00 00",
  "Inactive",
  "# dmidecode 2.9",
  "Invalid entry length (0). DMI table is broken! Stop.",
  "\tWARN: Total read length 9 exceeds total structure length 8",
];

const change = fc.oneof(
  fc.constant(() => []),
  fc.constant((line) => [line, line]),
  fc.constant((line) => [line.trim()]),
  fc.nat(60).map((end) => (line) => [line.slice(0, end)]),
  fc.constantFrom(...values).map((value) => (line) => [line.replace(/: .*/, `: ${value}`)]),
  fc.constantFrom(...values).map((value) => (line) => [line.replace(/\d+/, value)]),
  fc.constantFrom(...lines).map((other) => (line) => [other, line]),
);

/** Reports with some lines lost, doubled, cut or garbled. */
export const mutatedText = (reports, most = 10) =>
  fc.tuple(reports, fc.array(fc.tuple(fc.noBias(fc.nat()), change), { maxLength: most })).map(([text, changes]) => {
    const all = text.split("\n");
    for (const [at, apply] of changes) all.splice(at % all.length, 1, ...apply(all[at % all.length] ?? ""));
    return all.join("\n");
  });
