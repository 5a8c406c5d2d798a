import type { Extent } from "../fields/extent.js";
import type { Severity } from "../generated/check.js";
import { identityOf } from "../machine/identity.js";
import type { Inspected } from "../machine/inspected.js";
import { extentOfKey } from "../machine/places.js";
import { toJson } from "../output/escapes.js";
import { standardLayoutOf } from "../printers/layouts.js";
import type { CompleteFinding } from "../schema/complete.js";
import { hexBytes } from "../table/bytes.js";
import type { Flaw, Rule } from "./rule.js";
import type { Subject } from "./subject.js";

const mostBytesShown = 32;

const isPolicy = ({ id }: Rule) => id.startsWith("policy/");

function severityOf(rule: Rule, { structure, key, severity }: Flaw, { version = 0xffff }: Subject): Severity {
  // Before SMBIOS 3.2 a host interface's data had no layout, so nothing in it is a certain breach.
  const isInData = key !== undefined && !["host_interface_type", "handle", "length"].includes(key);
  const isAhead = structure?.kind === "management_controller_host_interface" && version < 0x0302 && isInData;
  const given = severity ?? rule.severity;
  return isAhead && given === "error" && !isPolicy(rule) ? "warning" : given;
}

/** The bytes at fault: those that the rule names, else those of the key, else the structure's formatted area. */
function extentAtFault({ key, found, at }: Flaw, details: Inspected | undefined): Extent | undefined {
  if (at || !details?.record) return at;
  const ofKey = key ? extentOfKey(details, key, found) : undefined;
  return ofKey ?? { offset: 0, length: details.record.length };
}

type Bytes = Pick<CompleteFinding, "table_offset" | "file_offset" | "length_bytes" | "structure_offset" | "bytes">;

function bytesOf(flaw: Flaw, subject: Subject): Bytes {
  const { table, fileOffset } = subject;
  const details = flaw.structure && subject.detailsOf(flaw.structure);
  const record = details?.record;
  const extent = extentAtFault(flaw, details);
  if (!table || !extent) return { table_offset: null, file_offset: null, length_bytes: null };
  const start = (record?.start ?? 0) + extent.offset;
  const bytes = table.bytes.subarray(start, start + extent.length);
  return {
    table_offset: start,
    file_offset: fileOffset === undefined ? null : fileOffset + start,
    length_bytes: bytes.length,
    ...(record && { structure_offset: extent.offset }),
    bytes: hexBytes(bytes.subarray(0, mostBytesShown)),
  };
}

export function findingOf(rule: Rule, flaw: Flaw, subject: Subject): CompleteFinding {
  const { structure, key, found = null, expected, section, detail } = flaw;
  const identity = structure ? identityOf(structure, subject) : null;
  const shown = toJson(found);
  const wasUnknown = structure && "data" in structure.attributes;
  const owner = wasUnknown ? ["unknown", `type ${structure.type}`] : [structure?.kind, identity];
  return {
    rule: rule.id,
    severity: severityOf(rule, flaw, subject),
    message: `${rule.summary}: ${key ? `${key} is` : "found"} ${shown.length > 200 ? `${shown.slice(0, 200)}...` : shown}; expected ${expected}.`,
    handle: structure?.handle ?? null,
    kind: structure?.kind ?? null,
    identity,
    key: key ?? null,
    found,
    expected,
    section:
      section ??
      rule.section ??
      (isPolicy(rule) ? undefined : standardLayoutOf(structure?.type ?? -1)?.section) ??
      null,
    // Baselines store this, so it must stay as it is. The value is no part of it: many hold a handle or an offset.
    fingerprint: [rule.id, ...owner, key, detail].join("|"),
    known: false,
    ...bytesOf(flaw, subject),
  };
}
