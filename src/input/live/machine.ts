import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Source } from "../../generated/document.js";
import { type Snapshot, tableSnapshot } from "../../machine/snapshot.js";
import { InputError } from "../../table/errors.js";
import type { Table } from "../../table/table.js";
import { readWhole, statOf } from "../descriptors.js";
import { entryPointFile, sysfsTable, tableFile } from "../folders/sysfs.js";
import { dumpFile } from "../formats/binary.js";
import { kernelIdSnapshot } from "../formats/kernel-ids.js";
import type { Image } from "../formats/memory/image.js";
import { tableInImage, tableInLegacyArea } from "../formats/memory/search.js";
import { orFailure, type Result } from "../payload.js";
import { asInputError } from "../system-errors.js";
import { tableAtAddress, withMemory } from "./memory.js";
import { addressFromKernel, defaultTimeLimit, macTable } from "./programs.js";
import { windowsSnapshot } from "./windows.js";

export interface MachineOptions {
  /** A directory that stands in for `/` in every path that is read. */
  sysroot?: string;
  /** The memory device, in place of `/dev/mem`. A regular file is read as an image of RAM, and nothing else is. */
  devMem?: string;
  /** False skips sysfs, as `--no-sysfs` does. */
  sysfs?: boolean;
  /** False turns off the workarounds for known firmware mistakes, as `--no-quirks` does. */
  quirks?: boolean;
  /** Replace what identifies the machine, as `--redact` does. */
  redact?: boolean;
  /** How many milliseconds PowerShell, ioreg, kenv or sysctl may take. The default is 20,000. */
  timeLimit?: number;
}

/** The table of the machine that we run on or, failing that, the little that Linux tells every user. */
export function openMachine(options: MachineOptions): Result {
  const origin = { path: null };
  return orFailure(origin, () => ({ origin, snapshot: new MachineReader(options).read() }));
}

/** Tries each place where a system may show its table, and remembers why they failed. */
class MachineReader {
  private readonly failures: InputError[] = [];
  private readonly timeLimit: number;
  /** Whether the user has pointed us at other files than the system's own. */
  private readonly isRedirected: boolean;

  constructor(private readonly options: MachineOptions) {
    this.timeLimit = options.timeLimit ?? defaultTimeLimit;
    this.isRedirected = options.sysroot !== undefined || options.devMem !== undefined;
  }

  read(): Snapshot {
    const { devMem, quirks } = this.options;
    // A regular file is an image of another machine's RAM, so this machine's sysfs and EFI do not apply.
    const isImage = devMem !== undefined && !statOf(devMem)?.isCharacterDevice();
    const snapshot = isImage
      ? this.inMemory("memory", devMem, (image) => tableInImage(image, quirks))
      : (this.fromWindowsOrMac() ??
        this.fromSysfs() ??
        this.fromDumpDevice() ??
        this.fromMemory() ??
        this.fromKernelIds());
    if (!snapshot) throw this.gravestFailure();
    const isThisHost = !isImage && this.options.sysroot === undefined;
    return { ...snapshot, name: isThisHost ? process.getBuiltinModule("node:os").hostname() : null };
  }

  private fromWindowsOrMac(): Snapshot | undefined {
    const { quirks } = this.options;
    if (this.isRedirected) return undefined;
    if (process.platform === "win32") return windowsSnapshot(this.timeLimit, quirks);
    if (process.platform === "darwin")
      return tableSnapshot({ kind: "ioreg", path: null }, macTable(this.timeLimit, quirks), quirks);
    return undefined;
  }

  private fromSysfs(): Snapshot | undefined {
    if (this.options.sysfs === false) return undefined;
    const folder = this.rooted("/sys/firmware/dmi/tables");
    return this.from("sysfs", folder, () => {
      const entryPointPath = join(folder, entryPointFile);
      const entryPoint = existsSync(entryPointPath) ? readWhole(entryPointPath) : undefined;
      return sysfsTable(readWhole(join(folder, tableFile)), entryPoint, { quirks: this.options.quirks });
    });
  }

  /** illumos and Solaris show a copy of the table as a dump file. Their memory device can be mapped, but not read. */
  private fromDumpDevice(): Snapshot | undefined {
    if (process.platform !== "sunos") return undefined;
    const path = this.rooted("/dev/smbios");
    return this.from("dump", path, () => dumpFile(readWhole(path), this.options.quirks));
  }

  private fromMemory(): Snapshot | undefined {
    const { devMem: device = this.rooted("/dev/mem"), quirks } = this.options;
    const systabs = ["/sys/firmware/efi/systab", "/proc/efi/systab"].map((path) => this.rooted(path));
    const [systab] = systabs.flatMap((path) => this.attempt(path, () => `${readWhole(path)}`) ?? []);
    const address = addressIn(systab) ?? this.attempt("the kernel", () => addressFromKernel(this.timeLimit));
    if (address !== undefined) return this.fromAddress(address, device);
    // Reading this area can hang a machine that is not a PC, and a UEFI machine has no table there.
    const mayScan = /^(x64|ia32)$/.test(process.arch) || this.isRedirected;
    if (!mayScan || systab !== undefined) return undefined;
    return this.inMemory("memory", device, (image) => tableInLegacyArea(image, quirks));
  }

  private fromAddress(address: bigint, memoryDevice: string): Snapshot | undefined {
    const { devMem, quirks } = this.options;
    const readFrom = (device: string) =>
      this.inMemory("efi", device, (image) => tableAtAddress(image, address, quirks));
    // NetBSD's /dev/smbios is no dump file: it is a memory device that holds only the entry point and the table.
    const hasTableDevice = process.platform === "netbsd" && devMem === undefined;
    return (hasTableDevice ? readFrom(this.rooted("/dev/smbios")) : undefined) ?? readFrom(memoryDevice);
  }

  private fromKernelIds(): Snapshot | undefined {
    if (this.options.sysfs === false || this.options.devMem !== undefined) return undefined;
    const folder = this.rooted("/sys/class/dmi/id");
    const remedy = this.denial ? remedyForDenial() : "make /sys/firmware/dmi/tables readable here";
    const refusal = this.denial
      ? new InputError("permission_denied", `permission denied; ${remedy}`)
      : new InputError("unreadable", `the table itself is out of reach; ${remedy}`);
    return kernelIdSnapshot({ path: folder }, (file) => readWhole(join(folder, file)), remedy, refusal);
  }

  private get denial(): InputError | undefined {
    return this.failures.find(({ code }) => code === "permission_denied");
  }

  private gravestFailure(): InputError {
    const searched = this.options.devMem ?? this.options.sysroot;
    const place = searched === undefined ? "" : ` in ${searched}`;
    const cause = `has no SMBIOS table${place}; containers, small VMs and boards such as the Raspberry Pi often have none`;
    return this.denial ?? this.failures[0] ?? new InputError("no_smbios", cause);
  }

  private rooted(path: string): string {
    return join(this.options.sysroot ?? "/", path);
  }

  /** Reads a path and records its failure. A missing file counts as one only if the user named it. */
  private attempt<Value>(path: string, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (thrown) {
      const { code, message } = asInputError(thrown);
      const reason = code === "permission_denied" ? `permission denied; ${remedyForDenial()}` : message;
      if (code !== "not_found" || path === this.options.devMem)
        this.failures.push(new InputError(code, `${path}: ${reason}`));
      return undefined;
    }
  }

  private from(kind: Source["kind"], path: string, read: () => Table | undefined): Snapshot | undefined {
    const table = this.attempt(path, read);
    return table && tableSnapshot({ kind, path }, table, this.options.quirks);
  }

  private inMemory(kind: Source["kind"], path: string, search: (image: Image) => Table | undefined) {
    return this.from(kind, path, () => withMemory(path, search));
  }
}

/** The line is such as `SMBIOS3=0x7f9ab000`. */
function addressIn(systab: string | undefined): bigint | undefined {
  const address = /^SMBIOS3?=(0x[0-9a-fA-F]{1,16})\s*$/m.exec(systab ?? "")?.[1];
  return address === undefined ? undefined : BigInt(address);
}
const isRoot = () => process.geteuid?.() === 0;

/** The advice that follows "permission denied; " in a message. */
function remedyForDenial(): string {
  if (process.platform === "openbsd")
    return `set kern.allowkmem=1 in /etc/sysctl.conf${isRoot() ? " and reboot" : ", reboot, and run as root"}`;
  if (isRoot()) return "lift what stops even root here (a container, kernel lockdown or a security module)";
  return "run as root (sudo)";
}
