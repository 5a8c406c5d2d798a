import { expect, test } from "vitest";
import { machinesIn, reportsOf } from "../support/hosts.js";

const [report] = reportsOf();
const line = (state, host, result) =>
  `${state}: [${host}]${state === "fatal" ? ": FAILED!" : ""} => ${JSON.stringify(result)}`;
const play = (...lines) => ["PLAY [all] ***", ...lines, "PLAY RECAP ***", ""].join("\n");
const showReport = ["TASK [debug] ***", line("ok", "db1", { msg: report })];
const missing = { msg: "No such file or directory: ipmitool", rc: 2 };

test.each([
  ["a task", [line("fatal", "db1", missing), "...ignoring"]],
  ["a loop", [`failed: [db1] (item=a) => ${JSON.stringify(missing)}`, "ok: [db1] => (item=b) => {}", "...ignoring"]],
])("the ignored failure of %s is none", (_, lines) => {
  expect(machinesIn(play("TASK [look] ***", ...lines, ...showReport))).toMatchObject({
    status: 0,
    stderr: "",
    machines: [["db1", "EXA2410007", 4]],
  });
});

test.each([
  ["that is not ignored", ["TASK [look] ***", line("fatal", "web0", missing), ...showReport]],
  ["where others show their report", [...showReport, line("fatal", "web0", missing), "...ignoring"]],
  [
    "of a host that is unreachable",
    [
      "TASK [look] ***",
      'fatal: [web0]: UNREACHABLE! => {"unreachable": true, "msg": "down"}',
      "...ignoring",
      ...showReport,
    ],
  ],
  ["that only its rc shows", [...showReport, line("changed", "web0", { rc: 1, stdout: report, stderr: "cut off" })]],
])("a failure %s counts", (_, lines) => {
  const { status, stderr, machines } = machinesIn(play(...lines));
  expect([status, machines.length]).toEqual([3, 1]);
  expect(stderr).toContain("web0 failed");
});

test("an ignored unreachable host does not excuse another host's failure", () => {
  const unreachable = ['fatal: [web1]: UNREACHABLE! => {"unreachable": true, "msg": "down"}', "...ignoring"];
  const { stderr } = machinesIn(play("TASK [look] ***", line("fatal", "web0", missing), ...unreachable, ...showReport));
  expect(stderr).toContain("web0 failed");
});
