import { bothErrors } from "../../printers/standard/memory-controller.js";
import { emptySlot } from "../../printers/standard/memory-device.js";
import { findLabel, valueLabelled } from "../lines.js";
import { type Repair, rewriteField, withoutField } from "./repair.js";

/** Up to 3.2, the second of two error states stood on a line of its own. */
export const moduleErrorStatus: Repair = (lines) =>
  lines.replace(/^([ \t]*Error Status:).*\n[ \t]*Correctable Errors[ \t]*$/m, `$1 ${bothErrors}`);

const meantCapacities = new Map([
  ["Unknown", "128 GB"],
  ["2048 GB", "Unknown"],
]);

/** Up to 2.10, dmidecode took 128 GiB for the code of an unknown capacity, and that code for a capacity. */
export const arrayCapacity: Repair = (lines, report) => {
  if (!report.upTo(2, 10)) return lines;
  return rewriteField(lines, "Maximum Capacity", (size) => [`Maximum Capacity: ${meantCapacities.get(size) ?? size}`]);
};

/** `Speed: 65535 MT/s`. Up to 3.3, the code that points to a wider field was printed as a speed. */
const escapeSpeed = /^([ \t]*(?:Configured \w+ )?Speed:) 65535 M.*/gm;
/** `Speed: 667 MHz (1.5 ns)`. Up to 3.0 a speed was in MHz, and 2.9 added the cycle time. */
const speedInMegahertz = /^([ \t]*(?:Configured \w+ )?Speed: +\d+) MHz(?: \(.* ns\))?[ \t]*$/gm;
/** `Maximum voltage:  -18.353 V`. 2.12 took a voltage of 32.768 V or more for a negative one. */
const negativeVoltage = /^([ \t]*\w+ voltage:) +(-\d{1,2}\.\d{3}) V/gm;
/** The lines that mean nothing for an empty slot. */
const moduleLines =
  /^[ \t]*(?:Speed|Rank|Asset Tag|Manufacturer|Firmware Version|Memory [^:\n]*|\w[^:\n]* (?:Number|Speed|[Vv]oltage|ID|Size|Type|Revision)):.*\n/gm;

/** Up to 2.10, the code that points to the extended size was printed as a size. A shorter record has no such field. */
const extendedSize: Repair = (lines, report, warn, recordLength) => {
  const escapeSize = "32767 MB";
  const mayBeExtended = report.upTo(2, 10) && (recordLength === null || recordLength >= 0x20);
  if (!mayBeExtended || valueLabelled(lines, "Size") !== escapeSize) return lines;
  const message = "Up to 2.10, dmidecode printed this for every module of 32 GiB or more.";
  warn({ code: "unreliable_text", message, key: "size_bytes", raw: escapeSize });
  return rewriteField(lines, "Size", () => ["Size: Unknown"]);
};

/** Up to 3.3, dmidecode printed a width of 0 as a number, and the meaningless fields of an empty slot too. */
export const memoryDevice: Repair = (written, report, warn, recordLength) => {
  const modern = extendedSize(written, report, warn, recordLength)
    .replace(escapeSpeed, "$1 Unknown")
    .replace(speedInMegahertz, "$1 MT/s")
    .replace(negativeVoltage, (_, label, volts) => `${label} ${(65.536 + Number(volts)).toFixed(3)} V`);
  if (!report.quirks) return modern;
  const lines = modern.replace(/^([ \t]*\w+ Width:) 0 bits$/gm, "$1 Unknown");
  const last = valueLabelled(lines, "Size") === emptySlot ? findLabel(lines, "Type Detail") : undefined;
  return last ? lines.slice(0, last.end + 1) + lines.slice(last.end + 1).replace(moduleLines, "") : lines;
};

/** Up to 3.6 a "k" followed the extended addresses, though they count bytes. */
export const mappedAddresses = (lines: string): string =>
  lines.replace(/^([ \t]*\w+ Address: 0x[0-9A-F]+)k[ \t]*$/gm, "$1");

export const arrayMapping: Repair = (written, report, warn) => {
  const lines = mappedAddresses(written);
  const wrong = report.upTo(2, 10) ? valueLabelled(lines, "Partition Width") : undefined;
  if (wrong === undefined) return lines;
  const message = "dmidecode read this from the wrong offset up to 2.10.";
  warn({ code: "unreliable_text", message, key: "partition_width", raw: wrong });
  return withoutField(lines, "Partition Width");
};

/** Every release of dmidecode reads the devices one entry too far: the first is missing, and the last is no device. */
export const channelDevices: Repair = (lines, report, warn) => {
  const labels = ["Load", "Handle"].map((name) => `Device ${valueLabelled(lines, "Devices")} ${name}`);
  const bogus = labels.flatMap((label) => valueLabelled(lines, label) ?? []);
  if (report.ours || bogus.length === 0) return lines;
  const message = "dmidecode leaves out the first device, and prints what follows the list as the last.";
  warn({ code: "unreliable_text", message, key: "devices", raw: bogus.join(", ") });
  return labels
    .reduce(withoutField, lines)
    .replace(/^([ \t]*Device )(\d{1,3})(?= )/gm, (_, start, number) => `${start}${Number(number) + 1}`);
};
