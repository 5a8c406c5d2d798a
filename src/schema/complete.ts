import type { CheckReport, Finding } from "../generated/check.js";
import type { DiffReport } from "../generated/diff.js";
import type { Facts } from "../generated/facts.js";

// The schemas leave a key optional if an earlier release did not write it. These types are for what we give out now.

/** Every key at every depth. Only a source has keys that really are optional. */
type Complete<Value> = Value extends string | number | boolean | null
  ? Value
  : { [Key in keyof Value]-?: Key extends "source" ? Value[Key] : Complete<Value[Key]> };
type WithKeys<Value, Key extends keyof Value> = Value & Required<Pick<Value, Key>>;

export type CompleteFacts = Complete<Facts>;
export type Doubt = CompleteFacts["doubts"][number];
export type CompleteFinding = WithKeys<Finding, "table_offset" | "file_offset" | "length_bytes">;
export type CompleteCheckReport = Omit<CheckReport, "findings"> & { findings: CompleteFinding[] };
export type CompleteDiffReport = WithKeys<DiffReport, "notes">;
