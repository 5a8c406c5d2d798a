import { notSpecified } from "../../fields/codecs/strings.js";
import { type Field, fieldsIn, type Layout } from "../../fields/declarations.js";
import { emitField, topLevel } from "../../fields/emit.js";
import type { Visitor } from "../../fields/events.js";
import { describeTable, type Origin, type Snapshot } from "../../machine/snapshot.js";
import { kernelFields } from "../../printers/kernel-fields.js";
import { standardLayoutOf } from "../../printers/layouts.js";
import { toByteString } from "../../table/bytes.js";
import type { InputError } from "../../table/errors.js";

type ReadFile = (name: string) => Uint8Array | undefined;

function readIds(read: ReadFile): Map<string, string> {
  const ids = new Map<string, string>();
  for (const { file } of kernelFields) {
    try {
      const bytes = read(file);
      if (bytes) ids.set(file, toByteString(bytes).replace(/\n$/, ""));
    } catch {
      // The file is missing because the firmware lacks the field, or only root may read it.
    }
  }
  return ids;
}

function rawOf(field: Field, text: string): unknown {
  if (field.key === "type") return /^\d{1,3}$/.test(text) ? Number(text) : undefined;
  // The kernel shows a release with one byte unset, where dmidecode does not.
  if (field.key?.endsWith("_revision") && text.split(".").includes("255")) return field.codec.omittedRaw;
  return field.codec.parse(text === "" ? notSpecified : text);
}

function emitStructure(layout: Layout, ids: ReadonlyMap<string, string>, visitor: Visitor): void {
  const { type, kind, name } = layout;
  const known = kernelFields.filter((field) => field.type === type && ids.has(field.file));
  const header = {
    handle: null,
    type,
    length: null,
    kind,
    name,
    shown: "by_name",
    verbose: false,
    truncated: false,
    record: undefined,
  } as const;
  if (known.length === 0 || visitor.handle?.(header) === false) return;
  for (const field of fieldsIn(layout.parts())) {
    const text = ids.get(known.find(({ key }) => key === field.key)?.file ?? "");
    const raw = text === undefined ? undefined : rawOf(field, text);
    if (raw !== undefined) emitField(topLevel(visitor), field, raw);
  }
  visitor.end?.();
}

/**
 * What the files of `/sys/class/dmi/id` tell of types 0 to 3. `remedy` says how to get the table itself, and `refusal`
 * is the answer to a question that needs it.
 */
export function kernelIdSnapshot(
  origin: Origin,
  read: ReadFile,
  remedy: string,
  refusal: InputError,
): Snapshot | undefined {
  const ids = readIds(read);
  if (ids.size === 0) return undefined;
  const missing = `${ids.has("product_serial") ? "" : "serial numbers, the UUID, "}processors, memory and the rest`;
  const message = `Only the kernel's few strings could be read; ${remedy} to get ${missing}.`;
  return {
    source: { kind: "sysfs_id", ...origin },
    smbios: describeTable({}),
    partial: { refusal, kernelIds: ids },
    visit(visitor) {
      visitor.diagnostic?.({ code: "partial_source", message });
      for (const layout of [0, 1, 2, 3].map(standardLayoutOf)) if (layout) emitStructure(layout, ids, visitor);
    },
  };
}
