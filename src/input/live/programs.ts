import { basename } from "node:path";
import { toByteString } from "../../table/bytes.js";
import { InputError } from "../../table/errors.js";
import type { Table } from "../../table/table.js";
import { ioregTable, looksLikeIoreg } from "../formats/ioreg.js";
import { inputLimit } from "../limits.js";
import { errorCode } from "../system-errors.js";

// The systems that only tell a program of their own where the table is.

export const defaultTimeLimit = 20_000;

/** Under cron, the path lacks the folders of the system's own programs. */
const withSystemPath = (): NodeJS.ProcessEnv => ({
  ...process.env,
  PATH: [process.env.PATH, "/usr/sbin", "/sbin", "/bin"].filter(Boolean).join(":"),
});

export function runProgram(
  program: string,
  args: string[],
  timeout: number,
  env = withSystemPath(),
): { status: number | null; output: string; complaint: string } {
  // Loaded here, since Linux never needs it and every start would pay for it.
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    timeout,
    killSignal: "SIGKILL",
    maxBuffer: 5 * inputLimit,
    stdio: ["ignore", "pipe", "pipe"],
    windowsHide: true,
    env,
  });
  if (errorCode(error) === "ETIMEDOUT")
    throw new InputError("unreadable", `${basename(program)} gave no answer within ${timeout / 1000} seconds`);
  if (error) throw new InputError("unreadable", `${program} could not be run (${errorCode(error)})`);
  return {
    status,
    output: toByteString(stdout),
    complaint: `${stderr}`.trim().split(/\r?\n/, 1)[0]?.slice(0, 200) || `exit ${status}`,
  };
}

export function macTable(timeLimit: number, quirks: boolean | undefined): Table {
  const { status, output, complaint } = runProgram("ioreg", ["-r", "-c", "AppleSMBIOS", "-l", "-w0"], timeLimit);
  if (status !== 0) throw new InputError("unreadable", `ioreg failed: ${complaint}`);
  if (!looksLikeIoreg(output))
    throw new InputError("no_smbios", "has no SMBIOS: of the Macs, only those with an Intel processor have it");
  return ioregTable(output, quirks, undefined);
}

const addressQueries: Partial<Record<NodeJS.Platform, [program: string, ...args: string[]]>> = {
  freebsd: ["kenv", "-q", "hint.smbios.0.mem"],
  netbsd: ["sysctl", "-n", "machdep.smbios"],
};

/** Where the kernel of a BSD found the entry point. Undefined on other systems, and where it found none. */
export function addressFromKernel(timeLimit: number): bigint | undefined {
  const [program, ...args] = addressQueries[process.platform] ?? [];
  if (program === undefined) return undefined;
  const { status, output } = runProgram(program, args, timeLimit);
  const isAddress = status === 0 && /^(0x[0-9a-f]{1,16}|\d{1,20})$/i.test(output.trim());
  return (isAddress && BigInt(output.trim())) || undefined;
}
