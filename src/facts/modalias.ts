import { type KernelField, kernelFields } from "../printers/kernel-fields.js";
import { standardFieldOf } from "../printers/layouts.js";
import type { SmbiosRecord } from "../table/record.js";

/** The kernel cuts the string at one page, less the `MODALIAS=` of its uevent. */
const longestWhole = 4086;

/** What the kernel takes from one record. Undefined if the record does not supply the field. */
function kernelValue(record: SmbiosRecord, { type, key }: KernelField): string | undefined {
  const offset = standardFieldOf(type, key)?.offset ?? 0xff;
  if (record.length <= offset) return undefined;
  if (key === "type") return `${record.byte(offset) & 0x7f}`;
  if (!key.endsWith("_revision")) return record.string(offset) ?? "";
  // Where the record ends between the two numbers, the kernel takes the first byte of the strings.
  const minor = record.length > offset + 1 ? record.byte(offset + 1) : (record.strings[0]?.charCodeAt(0) ?? 0);
  return record.byte(offset) === 0xff && minor === 0xff ? undefined : `${record.byte(offset)}.${minor}`;
}

/** The values of the modalias, by the kernel's names for them. For each, the first record that supplies it wins. */
export function kernelIdsOf(records: readonly SmbiosRecord[]): Map<string, string> {
  const ids = new Map<string, string>();
  for (const record of records) {
    for (const field of kernelFields) {
      const value =
        field.prefix && field.type === record.type && !ids.has(field.file) ? kernelValue(record, field) : undefined;
      if (value !== undefined) ids.set(field.file, value);
    }
  }
  return ids;
}

export function modaliasOf(ids: ReadonlyMap<string, string>): string | null {
  const parts = kernelFields.flatMap(({ file, prefix }) => {
    const value = ids.get(file);
    return prefix && value !== undefined ? `${prefix}${value.replace(/[^!-9;-~]/g, "")}:` : [];
  });
  const modalias = `dmi:${parts.join("")}`;
  return modalias.length <= longestWhole ? modalias : null;
}
