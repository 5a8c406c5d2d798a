import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Snapshot, tableSnapshot } from "../../machine/snapshot.js";
import { InputError } from "../../table/errors.js";
import type { Table } from "../../table/table.js";
import { parseVersion } from "../../table/version.js";
import { bareTable, windowsBlock } from "../formats/binary.js";
import { runProgram } from "./programs.js";

/** The part of `bun:ffi` that we use. */
interface ForeignFunctions {
  dlopen<Name extends string>(
    library: string,
    signatures: Record<Name, { args: string[]; returns: string }>,
  ): { symbols: Record<Name, (...args: unknown[]) => number> };
}

/** The executable's runtime can call Windows itself. Node cannot, and asks PowerShell. */
export function windowsSnapshot(timeLimit: number, quirks: boolean | undefined): Snapshot {
  const ffi = process.getBuiltinModule("bun:ffi") as ForeignFunctions | undefined;
  if (ffi) return tableSnapshot({ kind: "windows", path: null }, tableFromKernel(ffi), quirks);
  return tableSnapshot({ kind: "cim", path: null }, tableFromPowerShell(timeLimit), quirks);
}

const noTable = () => new InputError("no_smbios", "has no SMBIOS: Windows knows of no table");

/** "RSMB", which names the provider of the raw SMBIOS table. */
const smbiosProvider = 0x52534d42;

function tableFromKernel(ffi: ForeignFunctions): Table {
  const signature = { args: ["u32", "u32", "ptr", "u32"], returns: "u32" };
  const { GetSystemFirmwareTable } = ffi.dlopen("kernel32.dll", { GetSystemFirmwareTable: signature }).symbols;
  const block = new Uint8Array(GetSystemFirmwareTable(smbiosProvider, 0, null, 0));
  if (block.length === 0) throw noTable();
  const length = GetSystemFirmwareTable(smbiosProvider, 0, block, block.length);
  if (length !== block.length) throw new InputError("unreadable", "Windows announced a table, but did not give it");
  return windowsBlock(block);
}

/** It calls no method of .NET, which Constrained Language Mode would forbid. */
const cimQuery = [
  "$ErrorActionPreference = 'Stop'",
  "$t = @(Get-CimInstance -Namespace root\\wmi -ClassName MSSmBios_RawSMBiosTables)[0]",
  "if ($t) { '{0}.{1} {2}' -f $t.SmbiosMajorVersion, $t.SmbiosMinorVersion, ($t.SMBiosData -join ',') }",
].join("; ");

function tableFromPowerShell(timeLimit: number): Table {
  // The full path, since Windows would look for a bare name in the working directory first.
  const program = join(process.env.SystemRoot ?? "C:\\Windows", "System32/WindowsPowerShell/v1.0/powershell.exe");
  if (!existsSync(program))
    throw new InputError("unreadable", `${program} is missing; use the executable, which needs no PowerShell`);
  // PowerShell 7 passes on its own PSModulePath, in which 5.1 finds modules that it cannot load.
  const variables = Object.entries(process.env).filter(([name]) => name.toLowerCase() !== "psmodulepath");
  const args = ["-NoProfile", "-NonInteractive", "-Command", cimQuery];
  const { status, output, complaint } = runProgram(program, args, timeLimit, Object.fromEntries(variables));
  if (status !== 0)
    throw new InputError(
      /denied/i.test(complaint) ? "permission_denied" : "unreadable",
      `powershell failed: ${complaint}`,
    );
  if (output.trim() === "") throw noTable();
  const [, version = "", data = ""] = /(\d{1,3}\.\d{1,3}) ([\s\d,]+)$/.exec(output) ?? [];
  if (data === "") throw new InputError("unreadable", "powershell did not answer with a table");
  return bareTable(Uint8Array.from(data.replace(/\s/g, "").split(","), Number), parseVersion(version));
}
