import type { Visitor } from "../fields/events.js";
import type { Document, Smbios, Source } from "../generated/document.js";
import { printTable } from "../printers/print.js";
import { hexString } from "../table/bytes.js";
import type { InputError } from "../table/errors.js";
import type { Table } from "../table/table.js";
import { formatVersion, type Version } from "../table/version.js";
import type { TableToSave, WriteOptions } from "./table-to-save.js";

/** Our own JSON, as an input. */
export interface SavedJson {
  readonly document: Document;
  /** The same with any keys that a user has added beside ours. */
  readonly asGiven: Document;
}

/** One machine's table, from whatever source. */
export interface Snapshot {
  readonly source: Source;
  readonly smbios: Smbios;
  /** Sends the table's events. `stopAtEnd` ends at the first end-of-table record, as dmidecode's `--quiet` does. */
  visit(visitor: Visitor, stopAtEnd?: boolean): void;
  /** The bytes, if the source has them. */
  readonly table?: Table;
  /** The file that holds those bytes as they are, and where in it they start. */
  readonly file?: { readonly path: string; readonly offset: number };
  /** Whether it comes from our own JSON, which may have been filtered and holds neither bytes nor text. */
  readonly saved?: boolean;
  /** That JSON, to write a table from. A redacted snapshot has `writeRedacted` in its place. */
  readonly savedJson?: SavedJson;
  readonly writeRedacted?: (options: WriteOptions) => TableToSave;
  /** Whether it is one of several saved documents in its file, whose name is then not the machine's. */
  readonly sharesFile?: boolean;
  /** What the facts call the machine. Null if it has no name, and undefined until `finish` has worked it out. */
  readonly name?: string | null;
  readonly isRedacted?: boolean;
  /** A warning, as a predicate such as "has no heading of its own" that follows the input's name in a message. */
  readonly notice?: string | undefined;
  /** What is wrong with its wrapping, as a predicate such as "is a gzip file that is cut short". */
  readonly damage?: string;
  /** Only where a lack of privilege leaves us with the kernel's few strings. */
  readonly partial?: {
    /** What to say when the rest is asked for. */
    readonly refusal: InputError;
    /** The kernel's values, by the names of their files. */
    readonly kernelIds?: ReadonlyMap<string, string>;
  };
}

/** What the file and its wrappings say of where a table comes from. */
export type Origin = Pick<Source, "path" | "member" | "host">;

export interface TableFacts {
  version?: Version | undefined;
  entryPoint?: Smbios["entry_point"];
  tableAddress?: bigint | undefined;
  tableLength?: number | undefined;
  structureCount?: number | undefined;
}

export function describeTable({ version, entryPoint, tableAddress, tableLength, structureCount }: TableFacts): Smbios {
  const smbios: Smbios = {
    version: version ? formatVersion(version) : null,
    major: version?.major ?? null,
    minor: version?.minor ?? null,
  };
  if (entryPoint) smbios.entry_point = entryPoint;
  if (tableAddress !== undefined) smbios.table_address = hexString(tableAddress, 16);
  if (tableLength !== undefined) smbios.table_length_bytes = tableLength;
  if (structureCount !== undefined) smbios.structure_count = structureCount;
  return smbios;
}

const isFolder = ({ kind }: Source) => kind === "directory" || kind === "sysfs";

/** Where a table starts in its file, if that holds it as it is. In a folder, the file is `DMI`. */
export const fileOffsetOf = (source: Source, table: Table): number | undefined => (isFolder(source) ? 0 : table.start);

export function tableSnapshot(source: Source, table: Table, quirks = true): Snapshot {
  const { entryPoint } = table;
  const smbios = describeTable({
    version: table.versionAssumed ? undefined : table.version,
    entryPoint: entryPoint?.kind,
    tableAddress: table.relocated ? undefined : entryPoint?.tableAddress,
    tableLength: entryPoint?.tableLength,
    structureCount: entryPoint?.structureCount,
  });
  const { path } = source;
  const offset = fileOffsetOf(source, table);
  const file =
    path === null || offset === undefined ? undefined : { path: isFolder(source) ? `${path}/DMI` : path, offset };
  return {
    source,
    smbios,
    table,
    file,
    visit: (visitor, stopAtEnd) => printTable(table, visitor, { quirks, stopAtEnd }),
  };
}

/** The same machine, with a word on the damaged wrapping that it came in. */
export function withDamage(snapshot: Snapshot, damage: string): Snapshot {
  return {
    ...snapshot,
    damage,
    visit(visitor, stopAtEnd) {
      visitor.diagnostic?.({ code: "damaged_wrapping", message: `The input ${damage}.` });
      snapshot.visit(visitor, stopAtEnd);
    },
  };
}
