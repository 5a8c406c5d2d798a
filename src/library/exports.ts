// What the Node entry and the browser entry both export.

export { PolicyError } from "../check/policy/error.js";
export type { Profile } from "../check/rule.js";
export type { Attribute, Entry, GroupStart, Header, Visitor } from "../fields/events.js";
export type { Json, JsonObject } from "../fields/schema.js";
export type { CheckReport, Finding, Severity } from "../generated/check.js";
export type { Change, DiffReport, Note } from "../generated/diff.js";
export type * from "../generated/document.js";
export type { Facts } from "../generated/facts.js";
export type { AttentionCode, Cloud, DoubtCode, RuleId } from "../generated/names.js";
export type { Summary } from "../generated/summary.js";
export type { InputFormat, InputOptions } from "../input/options.js";
export type { Kind, StructureOf } from "../machine/inventory.js";
export type { Locations, Span, StructureSpan } from "../machine/locations.js";
export type * from "../schema/complete.js";
export { SchemaError } from "../schema/guard.js";
export type { SchemaName } from "../schema/names.js";
export type { Violation } from "../schema/validate.js";
export type { DiagnosticCode, Problem } from "../table/diagnostics.js";
export { InputError, type InputErrorCode } from "../table/errors.js";
export { type CheckOptions, check } from "./check.js";
export { type DecodeAllOptions, type DecodeOptions, decode, decodeAll, locate, visit } from "./decode.js";
export { type DiffOptions, diff } from "./diff.js";
export { structuresOf, validate } from "./documents.js";
export { dumpBin } from "./dump-bin.js";
export { facts } from "./facts.js";
export type { Input, Machine } from "./input.js";
export { type SummaryOptions, summary } from "./summary.js";
