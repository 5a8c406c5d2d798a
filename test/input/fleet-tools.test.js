import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { down, indented, json, logForms, rule, unreachable } from "../support/fleet-logs.js";
import { both, machinesIn, reportsOf } from "../support/hosts.js";
import { mutatedText } from "../support/mutations.js";
import { whatCanBeRead } from "../support/reading.js";
import { folder } from "../support/run.js";

const [first, second] = reportsOf().map((text) => text.trimEnd());
const outputs = Object.fromEntries(
  Object.entries(logForms).map(([name, logOf]) => [name, logOf({ web0: undefined, web1: first, web2: second })]),
);

describe.each(Object.entries(outputs))("%s", (_, output) => {
  test.each([
    ["as it is", output],
    ["copied from a terminal that pads its lines", output.replaceAll("\n", "   \n")],
    ["saved on Windows", Buffer.from(`\ufeff${output.replaceAll("\n", "\r\n")}`, "utf16le")],
  ])("%s gives each host, and names the one that failed", (_form, input) => {
    const { status, machines, stderr } = machinesIn(input);
    expect([status, machines]).toEqual([3, both("web1", "web2")]);
    expect(stderr).toMatch(new RegExp(`^[^\n]*: web0 [^\n]*${down}[^\n]*\n$`));
  });

  test("when damaged, never gives a host the other's serial number", () => {
    const serials = { web1: "EXA2410007", web2: "SN-B" };
    const property = fc.property(mutatedText(fc.constant(output), 4), (text) => {
      const documents = whatCanBeRead(text);
      const firstOfEach = new Map(documents.toReversed().map((document) => [document.source.host, document]));
      for (const [host, { structures }] of firstOfEach) {
        const serial = structures.find(({ type }) => type === 1)?.attributes.serial_number;
        if (Object.values(serials).includes(serial) && host in serials) expect(serial).toBe(serials[host]);
      }
    });
    fc.assert(property, { seed: 12, numRuns: 25 });
  });
});

test("a folder of ansible --tree has a file for each host", () => {
  const result = (stdout) => JSON.stringify({ changed: true, cmd: ["dmidecode"], rc: 0, stdout });
  const cwd = folder({ "t/web0": JSON.stringify(unreachable), "t/web1": result(first), "t/web2": result(second) });
  expect(machinesIn(undefined, ["t"], cwd)).toEqual({
    status: 3,
    machines: both("web1", "web2"),
    stderr: `dmidecode-json: t/web0: web0 failed: ${down}\n`,
  });
});

test("a minion that did not return", () => {
  const input = `web0:\n    Minion did not return. [No response]\n    The minions may not have all finished.\nweb1:\n${indented(first)}\n`;
  expect(machinesIn(input).stderr).toContain("web0 failed: Minion did not return. [No response]\n");
});

test("a title above an indented report is no host", () => {
  expect(machinesIn(`Output:\n${indented(first)}\n`).machines).toEqual([[undefined, "EXA2410007", 4]]);
});

test("clush's hosts with the same output each get a document", () => {
  const { machines } = machinesIn(`${rule}\ndb,web[08-10,12] (5)\n${rule}\n${first}\n`);
  expect(machines.map(([host]) => host)).toEqual(["db", "web08", "web09", "web10", "web12"]);
});

test("pssh -P is refused, since its status lines follow the output", () => {
  const input = `web1: ${first}\n[1] 10:00:01 [SUCCESS] web1\nweb2: ${second}\n[2] 10:00:01 [SUCCESS] web2\n`;
  expect(machinesIn(input)).toEqual({ status: 3, machines: [], stderr: expect.stringContaining("use pssh -i") });
});

test("Checkmk's agent, for its own machine and for another", () => {
  const [own, other] = reportsOf("-q").map((text) => `<<<dmidecode:sep(58)>>>\n${text.replaceAll("\t", ":")}`);
  const input = `<<<check_mk>>>\nVersion: 2.2.0\n${own}<<<lnx_uname>>>\nx86_64\n<<<<vm>>>>\n${other}<<<<>>>>\n`;
  expect(machinesIn(input)).toEqual({ status: 0, machines: both(undefined, "vm"), stderr: "" });
});

describe("Ansible", () => {
  const debug = (host, text) => `ok: [${host}] => ${json({ "dmi.stdout": text })}\n`;

  test("names a host that shows nothing in the task where the others show their report", () => {
    const input = `TASK [a] *\n${debug("localhost", "Hello")}\nTASK [b] *\n${debug("web0", "")}${debug("web1", first)}`;
    expect(machinesIn(input)).toEqual({
      status: 3,
      machines: [["web1", "EXA2410007", 4]],
      stderr: expect.stringMatching(/^[^\n]*: web0 printed nothing\n$/),
    });
  });

  test("reads a log with an ad hoc run and a play", () => {
    const input = `web1 | CHANGED | rc=0 >>\n${first}\n\nPLAY [all] *\n\nTASK [debug] *\n${debug("web2", second)}`;
    expect(machinesIn(input)).toEqual({ status: 0, machines: both("web1", "web2"), stderr: "" });
  });

  test("names a host that failed on an item of a loop", () => {
    const input = `${debug("web1", first)}failed: [web0] (item={'type': 1}) => ${JSON.stringify(unreachable)}\n`;
    expect(machinesIn(input).stderr).toContain(`web0 failed: ${down}`);
  });
});

test.each([
  ["Ansible's result", `web0 | UNREACHABLE! => ${json(unreachable)}\n${first}\n`],
  ["Salt's answer", `web0:\n    Minion did not return. [No response]\nmy host:\n${indented(first)}\n`],
])("a report after %s for another host has no host, and is not lost", (_, input) => {
  expect(machinesIn(input)).toEqual({
    status: 3,
    machines: [[undefined, "EXA2410007", 4]],
    stderr: expect.stringMatching(/web0 failed.*\n.*has no heading of its own/),
  });
});

describe("Salt", () => {
  test("a minion's name may look like a title where there are several", () => {
    expect(machinesIn(logForms.salt({ Hera: first, Zeus: second })).machines).toEqual(both("Hera", "Zeus"));
  });

  test.each(["salt -b", "salt -b --out=json"])("%s names a minion that got no job", (form) => {
    const input = `Minion web0 did not respond. No job will be sent.\n${logForms[form]({ web1: first, web2: second })}`;
    expect(machinesIn(input)).toEqual({
      status: 3,
      machines: both("web1", "web2"),
      stderr: expect.stringMatching(/^[^\n]*: web0 failed: did not respond[^\n]*\n$/),
    });
  });

  test("a minion that printed nothing is named", () => {
    const { machines, stderr } = machinesIn(`web0:\nweb1:\n${indented(first)}\nweb3:\n`);
    expect([machines.length, stderr.match(/\w+(?= printed nothing)/g)]).toEqual([1, ["web0", "web3"]]);
  });

  test.each([
    ["within an answer", (text) => text.slice(0, -200), "web2 failed: Salt's JSON is cut short"],
    ["between two answers", (text) => text.slice(0, text.indexOf('"web2"')), "is Salt's JSON, cut short"],
  ])("JSON that is cut %s gives the minions before the cut, and says so", (_, cut, message) => {
    expect(machinesIn(cut(json({ web1: first, web2: second })))).toEqual({
      status: 3,
      machines: [["web1", "EXA2410007", 4]],
      stderr: expect.stringContaining(message),
    });
  });
});

describe("clush", () => {
  test("-bL gathers each line by itself while the hosts still run", () => {
    const [lines, others] = reportsOf("-t", "1").map((text) => text.split("\n"));
    const gathered = lines.map((line, index) =>
      line === others[index] ? `db[1-2],pc7: ${line}\n` : `db[1-2]: ${line}\npc7: ${others[index]}\n`,
    );
    const { machines, stderr } = machinesIn(`${gathered.join("")}clush: web[0,5] (2): command timeout\n`);
    expect(machines.map(([host, serial]) => `${host} ${serial}`)).toEqual([
      "db1 EXA2410007",
      "db2 EXA2410007",
      "pc7 SN-B",
    ]);
    expect(stderr.match(/\w+(?= holds no record, only the message "command timeout")/g)).toEqual(["web0", "web5"]);
  });

  test("-bq does not say who failed, so a host's own error counts", () => {
    const input = `web0: ${down}\nweb1: sudo: unable to resolve host web1\n${rule}\nweb1\n${rule}\n${first}\n`;
    expect(machinesIn(input)).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/^[^\n]*web0 failed: ssh[^\n]*\n$/),
    });
  });
});

test("pdsh's word on a host that stopped in the middle of its report is not lost", () => {
  const input = `${logForms.pdsh({ web1: first, web2: second.slice(0, 3000) })}pdsh@adm: web2: command timeout\n`;
  expect(machinesIn(input)).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("web2 failed: command timeout"),
  });
});

test("pssh's status counts after a line without an end too", () => {
  const input = `[1] 10:00:01 [FAILURE] web0 Timed out\nStderr: Password: [2] 10:00:02 [SUCCESS] web1\n${first}\n`;
  expect(machinesIn(input)).toMatchObject({ status: 3, machines: [["web1", "EXA2410007", 4]] });
});

describe("several reports from one part", () => {
  const [one, other] = reportsOf();

  test("a heading names only the first, since the next may have had a heading that we do not know", () => {
    expect(machinesIn(`web1 | CHANGED | rc=0 >>\n${one}${other}`)).toEqual({
      status: 0,
      machines: both("web1", undefined),
      stderr: expect.stringContaining("(report 2): has no heading of its own"),
    });
  });

  test("a label before every line names them all", () => {
    expect(machinesIn(logForms.pdsh({ web1: one + other })).machines).toEqual(both("web1", "web1"));
  });
});

// The names are those that ClusterShell's `nodeset -e` gives.
test.each([
  ["n[2-8/3]", ["n2", "n5", "n8"]],
  ["n[01-06/2,10]", ["n01", "n03", "n05", "n10"]],
  ["r[1-2]n[9-10]", ["r1n9", "r1n10", "r2n9", "r2n10"]],
])("the node set %s names each of its hosts", (set, hosts) => {
  const { machines } = machinesIn(`${rule}\n${set} (${hosts.length})\n${rule}\n${first}\n`);
  expect(machines.map(([host]) => host)).toEqual(hosts);
});
