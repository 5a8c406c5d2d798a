import { swappedUuid } from "../fields/codecs/identifiers.js";
import { scaled } from "../fields/codecs/sizes.js";
import type { Json } from "../fields/schema.js";
import type { Structure } from "../generated/document.js";
import { attributesOf, hasDiagnostic } from "../machine/inventory.js";
import { dotted, encodeUtf8 } from "../table/bytes.js";
import { type Side, unseenTarget } from "./sides.js";

// A value that one source cannot hold as it is, such as a size that text has rounded, is no change.

/** A value as one side has it. */
export interface SideValue {
  side: Side;
  structure: Structure;
  value: Json | undefined;
}

/** The flags that dmidecode 2.9 did not print, by the first release that does. */
const lateFlags: [release: number, names: RegExp][] = [
  [
    0x020b,
    /^(UEFI is|System is a virtual|Multi-Core|Hardware Thread|Execute Protection|Enhanced Virt|Power\/Perf|Registered|Unbuffered)/,
  ],
  [0x0301, /^LRDIMM/],
  [0x0302, /^PCIe slot bifurcation/],
  [0x0304, /^(Manufacturing mode|128-bit Capable|Arm64 SoC ID|Async\/surprise|Flexbus slot, CXL [12])/],
  [0x0306, /^Flexbus slot, CXL 3/],
];

/** Whether `own` may be its source's way of showing the very value that `other` has. */
export function mayStandFor(key: string, own: SideValue, other: SideValue): boolean {
  const { side, structure, value } = own;
  if (value === unseenTarget) return true;
  // The version decides the UUID's byte order.
  if (key === "uuid" && hasDiagnostic(side.document, "assumed_version")) return swappedUuid(`${value}`) === other.value;
  if (isMisprinted(key, structure)) return true;
  if (value === undefined && hasLostLines(structure)) return side.fromText;
  if (value === undefined && isSavedUndecoded(key, own, other)) return true;
  // Two reports of one release and one form hold the same things.
  return side.fromText && !isSameForm(side, other.side) && mayBeTextOf(key, own, other);
}

const isMisprinted = (key: string, { diagnostics = [] }: Structure) =>
  diagnostics.some((diagnostic) => diagnostic.code === "unreliable_text" && diagnostic.key === key);

const hasLostLines = (structure: Structure) =>
  structure.unparsed !== undefined || hasDiagnostic(structure, "truncated_structure");

/** Whether dmidecode may have printed the value of `other` so that we read that of `own`. */
function mayBeTextOf(key: string, own: SideValue, other: SideValue): boolean {
  const { side, value } = own;
  if (value === undefined) return !isAbsentInTable(own, other);
  // Up to 3.4, dmidecode printed these two for some processors of the families Other and Unknown too.
  if (other.value === undefined) return (key === "signature" || key === "flags") && (side.release ?? 0) <= 0x0304;
  if (value === null) return lacksNameFor(key, own);
  if (typeof value === "string") return mayBeDotted(value, other);
  if (typeof value === "number" && typeof other.value === "number") return mayBeRounded(key, value, other.value);
  return Array.isArray(value) && Array.isArray(other.value) && lacksOnlyLateFlags(side, value, other.value);
}

function lacksOnlyLateFlags({ release }: Side, flags: Json[], otherFlags: Json[]): boolean {
  const unprinted = lateFlags.filter(([firstRelease]) => release !== undefined && release < firstRelease);
  const printed = otherFlags.filter((flag) => !unprinted.some(([, names]) => names.test(`${flag}`)));
  return JSON.stringify(flags) === JSON.stringify(printed);
}

/** Version 1.0 saved neither the data of a host interface from before SMBIOS 3.2, nor an OEM interface's vendor. */
function isSavedUndecoded(key: string, { side, structure }: SideValue, other: SideValue): boolean {
  if (!side.saved || structure.kind !== "management_controller_host_interface") return false;
  return structure.length === other.structure.length && (key === "oem_vendor_id" || !structure.attributes.protocols);
}

const isSameForm = (own: Side, other: Side) =>
  own.release !== undefined && own.release === other.release && own.hasHandles === other.hasHandles;

/** Text lacks many a key that its table has. But a record that got shorter, or a slot that was emptied, lacks it for real. */
function isAbsentInTable({ structure: own }: SideValue, { structure: other }: SideValue): boolean {
  const isShorter = own.length !== null && other.length !== null && own.length < other.length;
  return isShorter || (attributesOf(own).installed === false && attributesOf(other).installed === true);
}

/** Whether a release before 3.7 printed `<OUT OF SPEC>` for this key, perhaps for a code that has a name today. */
function lacksNameFor(key: string, { side, structure }: SideValue): boolean {
  if ((side.release ?? 0) >= 0x0307) return false;
  const { diagnostics = [] } = structure;
  return diagnostics.some((diagnostic) => diagnostic.code === "unknown_code" && key.startsWith(diagnostic.key ?? key));
}

const withoutOuterDots = (text: string) => /[^. ](?:.*[^. ])?/s.exec(text)?.[0];

/** Text has a dot for each byte beyond ASCII, and for each control character that we trimmed from the ends. */
function mayBeDotted(own: string, { side, value }: SideValue): boolean {
  if (!own.includes(".") || (value !== null && typeof value !== "string")) return false;
  // The bytes may have been UTF-8 or Latin-1.
  const forms = [dotted(encodeUtf8(value ?? "")), dotted(value ?? "")];
  if (forms.includes(own)) return true;
  return (
    !side.fromText && forms.some((form) => own.length > form.length && withoutOuterDots(own) === withoutOuterDots(form))
  );
}

/** Text keeps the two leading digits of a size in base 1024, and one decimal of a drive's. */
function mayBeRounded(key: string, own: number, other: number): boolean {
  if (!key.endsWith("_bytes")) return false;
  if (key === "capacity_bytes") {
    const unit = 1000 ** Math.floor(Math.log10(Math.min(own, other)) / 3);
    // Half a tenth, and a little for dmidecode's single precision.
    return Math.abs(own - other) <= 0.051 * unit;
  }
  return own < other && scaled("bytes")(own) === scaled("bytes")(other);
}
