import { tableSnapshot } from "../../machine/snapshot.js";
import { kernelFields } from "../../printers/kernel-fields.js";
import { InputError } from "../../table/errors.js";
import type { Table } from "../../table/table.js";
import { bareTable, requireEntryPoint, tableAfter } from "../formats/binary.js";
import { kernelIdSnapshot } from "../formats/kernel-ids.js";
import { type InputOptions, versionOption } from "../options.js";
import type { Result } from "../payload.js";
import type { FolderReader, MachineFolder } from "./rules.js";

// Copies of what Linux shows in /sys/firmware/dmi/tables and in /sys/class/dmi/id.

export const tableFile = "DMI";
export const entryPointFile = "smbios_entry_point";

const idFiles = kernelFields.map(({ file }) => file);
/** The rest of the kernel's folder, which says nothing that we need. */
const besideIds = /^(?:modalias|uevent|subsystem\/?|power\/.*)$/;

/** The table in sysfs's two files. */
export function sysfsTable(table: Uint8Array, entryPoint: Uint8Array | undefined, options: InputOptions): Table {
  if (!entryPoint) return bareTable(table, versionOption(options));
  return tableAfter(requireEntryPoint(entryPoint, options.quirks), table);
}

function tableIn(folder: FolderReader, tables: string, options: InputOptions): Result | undefined {
  const bytes = folder.read(tables + tableFile);
  if (!bytes) return undefined;
  const table = sysfsTable(bytes, folder.read(tables + entryPointFile), options);
  const isInArchive = folder.originOf("").member !== undefined;
  // An archive's member is a file, so there the source names the table's file and that file's format.
  const origin = folder.originOf(isInArchive ? tables + tableFile : tables);
  const format = table.entryPoint ? "dump" : "table";
  const source = { kind: isInArchive ? format : "directory", ...origin } as const;
  return { origin, snapshot: tableSnapshot(source, table, options.quirks) };
}

function idsIn(folder: FolderReader, ids: string): Result | undefined {
  const origin = folder.originOf(ids);
  const remedy = "save /sys/firmware/dmi/tables as root";
  const refusal = new InputError("unreadable", `holds only the kernel's few strings; ${remedy}`);
  const snapshot = kernelIdSnapshot(origin, (file) => folder.read(ids + file), remedy, refusal);
  return snapshot && { origin, snapshot };
}

/** The table holds all that the kernel's strings do, so they are read only where it is missing. */
function sysfsCopy(tables: string, idFolders: readonly string[]): MachineFolder {
  const idPaths = idFolders.flatMap((ids) => idFiles.map((file) => ids + file));
  const files = [tables + tableFile, tables + entryPointFile, ...idPaths];
  const isBesideIds = (path: string) =>
    idFolders.some((ids) => path.startsWith(ids) && besideIds.test(path.slice(ids.length)));
  return {
    signs: [tables + tableFile, ...idFolders.flatMap((ids) => [`${ids}sys_vendor`, `${ids}bios_vendor`])],
    files,
    isBundle: false,
    owns: (path) => files.includes(path) || isBesideIds(path),
    read(folder, options) {
      const result = tableIn(folder, tables, options) ?? idFolders.map((ids) => idsIn(folder, ids)).find(Boolean);
      if (!result) throw new InputError("unreadable", "is a copy of sysfs, but none of its files can be read");
      return result;
    },
  };
}

/** A copy of `/`, of `/sys`, and of either folder alone. */
export const sysfsCopies: readonly MachineFolder[] = [
  sysfsCopy("sys/firmware/dmi/tables/", ["sys/class/dmi/id/", "sys/devices/virtual/dmi/id/"]),
  sysfsCopy("firmware/dmi/tables/", ["class/dmi/id/", "devices/virtual/dmi/id/"]),
  sysfsCopy("", [""]),
];
