import { chmodSync, cpSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { edit, entryPoint, table } from "../support/builder.js";
import { folder, run } from "../support/run.js";
import { server } from "../support/server.js";
import { blocksOf, launcher, must } from "./support.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const template = "{{ 6 * 7 }}";
const records = edit(server(), 0x100, { 5: template });
const [tables, ids] = ["sys/firmware/dmi/tables", "sys/class/dmi/id"];

function controller() {
  const home = folder({
    "bin/dmidecode-json": launcher,
    // A sudo that refuses, and one that leads to a user who is not root.
    "bin/refusing": '#!/bin/sh\necho "operator is not in the sudoers file." >&2\nexit 1\n',
    "bin/demoting":
      '#!/bin/sh\nfor script; do :; done\nexec setpriv --reuid=65534 --regid=65534 --clear-groups sh -c "$script"\n',
    "facts.d/site.fact": '{"rack": 12}',
    [`whole/${tables}/DMI`]: table(records),
    [`whole/${tables}/smbios_entry_point`]: entryPoint(records, { address: 0x7f000000 }),
    [`whole/${ids}/sys_vendor`]: "HPE\n",
    "bare/sys/.keep": "",
  });
  chmodSync(home, 0o755);
  for (const name of ["DMI", "smbios_entry_point"]) chmodSync(`${home}/whole/${tables}/${name}`, 0o400);
  cpSync(resolve("contrib/ansible/collection"), `${home}/collection`, { recursive: true });
  const env = {
    HOME: home,
    PATH: `${home}/bin:/usr/bin:/bin`,
    LC_ALL: "C.UTF-8",
    ANSIBLE_BECOME_ALLOW_SAME_USER: "true",
  };
  const offline = (...args) => must("unshare", ["-n", ...args], { cwd: home, env });
  offline("ansible-galaxy", "collection", "build", "collection");
  offline("ansible-galaxy", "collection", "install", `dmidecode_json-smbios-${version}.tar.gz`);
  return { home, offline };
}

test("the collection gathers facts from every kind of host, in check mode and without a change", () => {
  const { home, offline } = controller();
  const become = (name) => ({ ansible_become: true, ansible_become_exe: `${home}/bin/${name}` });
  const hosts = {
    root: { root: "whole" },
    user: { root: "whole", ...become("demoting") },
    refused: { root: "whole", ...become("refusing") },
    bare: { root: "bare" },
    broken: { root: "missing" },
  };
  const kept =
    "{{ {'local': ansible_local, 'facts': ansible_facts.smbios, 'document': ansible_facts.smbios_document, 'model': model} | to_json }}";
  const tasks = [
    {
      setup: { fact_path: `${home}/facts.d`, gather_subset: ["!all", "!min", "local"] },
      vars: { ansible_become: false },
    },
    { "dmidecode_json.smbios.gather": { sysroot: `${home}/{{ root }}`, document: true } },
    { set_fact: { model: "<{{ ansible_local.smbios.system.product_name }}>" } },
    {
      copy: { content: kept, dest: `${home}/{{ inventory_hostname }}.json` },
      check_mode: false,
      changed_when: false,
      vars: { ansible_become: false },
    },
  ];
  const vars = { ansible_connection: "local", ansible_python_interpreter: "/usr/bin/python3" };
  const files = folder({
    "hosts.json": JSON.stringify({ all: { hosts, vars } }),
    "play.yml": JSON.stringify([{ hosts: "all", gather_facts: false, tasks }]),
  });
  const recap = offline("ansible-playbook", "--check", "-i", `${files}/hosts.json`, `${files}/play.yml`);
  expect(recap.match(/ok=4 +changed=0 +unreachable=0 +failed=0/g)).toHaveLength(5);

  const [root, user, refused, bare, broken] = Object.keys(hosts).map((name) =>
    JSON.parse(readFileSync(`${home}/${name}.json`)),
  );
  const onHost = (...args) => ({
    ...JSON.parse(run([...args, "--sysroot", `${home}/whole`]).stdout),
    source: { kind: "sysfs", path: `/${tables}` },
  });
  const facts = { ...onHost("facts", "--for", "ansible"), name: "root" };
  expect(root).toEqual({
    local: { site: { rack: 12 }, smbios: facts },
    facts,
    document: onHost(),
    model: `<${template}>`,
  });
  expect(user.facts).toMatchObject({
    available: true,
    partial: true,
    system: { manufacturer: "HPE" },
    reason: expect.stringContaining("use become"),
  });
  expect(refused.facts).toEqual({ ...facts, name: "refused" });
  expect(bare).toMatchObject({
    document: null,
    facts: { available: false, reason: expect.stringContaining("has no SMBIOS table;") },
  });
  expect(broken.facts).toMatchObject({ available: false, reason: expect.stringContaining("could not be fetched") });
  expect(offline("ansible-doc", "dmidecode_json.smbios.gather")).toContain("sysroot");
});

test("the docs' playbook groups by model, and has the facts after a second play's fact gathering", () => {
  const { home, offline } = controller();
  const [documented] = blocksOf("docs/facts.md", "yaml");
  const playbook = documented
    .replace("gather:\n      become: true", `gather: { sysroot: "${home}/{{ root }}" }`)
    .replace(
      /hosts: model_.*/,
      `hosts: model____6___7___\n  gather_subset: ["!all", "!min", local]\n  fact_path: ${home}/facts.d`,
    );
  const vars = { ansible_connection: "local", ansible_python_interpreter: "/usr/bin/python3" };
  const hosts = { db1: { root: "whole" }, vm7: { root: "bare" } };
  const files = folder({ "hosts.json": JSON.stringify({ all: { hosts, vars } }), "play.yml": playbook });
  const output = offline("ansible-playbook", "-i", `${files}/hosts.json`, `${files}/play.yml`);
  expect(output).toMatch(/Gathering Facts.*"msg": "db1 has a BMC"/s);
  expect(output).not.toContain("vm7 has");
});
