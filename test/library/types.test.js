import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../support/run.js";

const consumer = `
import * as library from "dmidecode-json";
import type { CheckReport, DiffReport, Doubt, Facts, Finding, Machine } from "dmidecode-json";
const { check, decode, diff, facts, machineFacts, machinesIn, summary } = library;

// What a function returns has every key.
const doubts: Doubt[] = facts("").doubts;
const free: number | null = machineFacts().memory.slots_free;
const socket: number | null = facts("").memory.modules[0].socket;
const offset: number | null = check("").findings[0].table_offset;
const notes: number = diff("", "").notes.length;
// @ts-expect-error: only some sources have a member
const member: string = facts("").source!.member;

// What an earlier release wrote, and a program that was typed for it, still fit.
declare const old: Omit<Facts, "doubts" | "cloud" | "name">;
const all: Facts[] = [old, facts("")];
summary(all);
declare const oldFinding: Omit<Finding, "table_offset">;
const baseline: CheckReport = { ...check(""), findings: [oldFinding] };
check("", { baseline });
const report: DiffReport = diff("", "");

// Editors know the names, and any other string may still be compared and assigned.
type Known<Names, Name> = [Extract<Names, Name>] extends [never] ? false : true;
const known: [
  Known<Doubt["code"], "record_per_vcpu">,
  Known<Finding["rule"], "memory-width">,
  Known<Facts["cloud"], "brightbox">,
  Known<library.Summary["attention"][number]["code"], "unbalanced_memory">,
] = [true, true, true, true];
declare const any: string;
const isNew = doubts[0].code === "of_a_later_release" || facts("").cloud === any;
const renamed: Finding = { ...oldFinding, rule: any };

for await (const machine of machinesIn("fleet")) diff(machine, decode(machine));
// @ts-expect-error: a machine is opaque
const fake: Machine = {};
// @ts-expect-error: and has nothing to read
fake.finishedWith;
`;

test("a program compiles against the library's types", () => {
  const cwd = folder({ "package.json": '{ "type": "module" }', "consumer.ts": consumer });
  mkdirSync(`${cwd}/node_modules`);
  symlinkSync(resolve("."), `${cwd}/node_modules/dmidecode-json`, "junction");
  const options = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "consumer.ts"];
  const result = spawnSync(process.execPath, [resolve("node_modules/typescript/bin/tsc"), ...options], {
    cwd,
    encoding: "utf8",
  });
  expect(result).toMatchObject({ status: 0, stdout: "" });
});
