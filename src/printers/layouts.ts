import { type Field, fieldsIn, type Layout } from "../fields/declarations.js";
import type { SmbiosRecord } from "../table/record.js";
import { standardLayouts } from "./standard/index.js";
import { unknown } from "./unknown.js";
import * as knownVendors from "./vendor/index.js";
import type { Vendor } from "./vendor/vendor.js";

const vendors: readonly Vendor[] = Object.values(knownVendors);
const standardByType = new Map(standardLayouts.map((layout) => [layout.type, layout]));

const vendorLayouts: readonly Layout[] = vendors.flatMap((vendor) => vendor.layouts);
/** The layouts that know a record by its content. Intel's are on every maker's machines and the strictest, so they come first. */
const claimants = [...new Set([...knownVendors.intel.layouts, ...vendorLayouts])].filter(({ claims }) => claims);
export const allLayouts: readonly Layout[] = [...standardLayouts, ...vendorLayouts, unknown];

export const standardLayoutOf = (type: number): Layout | undefined => standardByType.get(type);

export function standardFieldOf(type: number, key: string): Field | undefined {
  return fieldsIn(standardLayoutOf(type)?.parts() ?? []).find((field) => field.key === key);
}

export function vendorNamed(manufacturer: string): Vendor | undefined {
  return vendors.find((vendor) => vendor.manufacturers.includes(manufacturer));
}

export function layoutOf(record: SmbiosRecord): Layout {
  if (record.type < 128) return standardByType.get(record.type) ?? unknown;
  const layout = vendorNamed(record.context.manufacturer)?.layouts.find(({ type }) => type === record.type);
  if (layout && (layout.applies?.(record) ?? true)) return layout;
  const claimant = claimants.find(({ type, anyType, claims }) => (anyType || type === record.type) && claims?.(record));
  return claimant ?? unknown;
}
