import { profiles } from "../../../check/rule.js";
import { check, type OptionSpec } from "./spec.js";

/** What `check` and `diff` demand and let pass. */
export const checkingOptions = {
  profile: {
    argument: "PROFILE",
    choices: profiles,
    repeats: true,
    commands: check,
    help: "Also apply the rules of this profile",
  },
  policy: {
    argument: "FILE",
    repeats: true,
    commands: check,
    help: "Also require the document and its facts to match the JSON Schema in FILE",
  },
  "policy-only": { since: "1.3", commands: check, help: "Apply the policies, and none of the built-in rules" },
  "fail-on": {
    argument: "SEVERITY",
    choices: ["error", "warning", "note", "never"],
    commands: check,
    help: "Exit 1 on a finding of at least this severity; the default is error",
  },
  ignore: {
    argument: "NAME",
    repeats: true,
    commands: ["check", "diff"],
    help: "Leave out NAME. In check it is RULE, RULE:KIND or RULE:KIND.KEY, and in diff it is KIND, KIND.KEY or *.KEY",
  },
  baseline: {
    argument: "FILE",
    commands: check,
    help: "Fail only on findings that are not in FILE, an earlier JSON report",
  },
  "all-findings": {
    since: "1.1",
    commands: check,
    help: "In text, show every finding by itself instead of grouping repeats",
  },
  "list-rules": { commands: check, help: "List the rules" },
} as const satisfies Record<string, OptionSpec>;
