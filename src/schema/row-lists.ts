/** The lists in the facts, each of which `--rows` can write. */
export const rowLists = [
  "memory.modules",
  "slots",
  "processors.models",
  "firmware_inventory",
  "oem_strings",
  "doubts",
  "power_supplies",
  "onboard_devices",
  "memory.empty_slots",
] as const;
export type RowList = (typeof rowLists)[number];

/** The key of an entry in its row. `name` is the machine's there, so an entry's own name needs another. */
export const rowKeyOf = (list: RowList, key: string): string => (key === "name" ? `${list}_name` : key);
