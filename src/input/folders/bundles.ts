import { decodeText, toByteString } from "../../table/bytes.js";
import { InputError } from "../../table/errors.js";
import type { FolderReader, MachineFolder } from "./rules.js";

/** A support bundle: a folder of many files about one machine, of which we need two. */
interface Bundle {
  /** What a message calls it, such as "an sos report". */
  readonly description: string;
  readonly signs: readonly string[];
  /** Where dmidecode's text may be, the best place first. */
  readonly reports: readonly string[];
  readonly hostFiles: readonly string[];
  /** Matches the host's name in one of those files, as its first group. */
  readonly hostName: RegExp;
}

/** A zip archive can hold a link as a file with the link's target in it, and that has a slash. */
const nameOnItsOwnLine = /^([^\s/#]+)[ \t\r]*$/m;

const sosReport: Bundle = {
  description: "an sos report",
  signs: ["sos_commands/"],
  reports: ["sos_commands/hardware/dmidecode", "dmidecode"],
  hostFiles: [
    "sos_commands/host/hostname",
    "sos_commands/general/hostname",
    "hostname",
    "proc/sys/kernel/hostname",
    "etc/hostname",
  ],
  hostName: nameOnItsOwnLine,
};

const supportconfig: Bundle = {
  description: "a supportconfig",
  signs: ["basic-environment.txt", "supportconfig.txt"],
  reports: ["hardware.txt"],
  hostFiles: ["basic-environment.txt"],
  // "# /bin/uname -a", and then "Linux db1.example.org 5.14.21 ..."
  hostName: /^# \S*uname -a\s+Linux (\S+)/m,
};

/** Newer clients put what they collect under `data/`. */
const insightsCommands = ["data/insights_commands/", "insights_commands/"];

const insightsArchive: Bundle = {
  description: "an Insights archive",
  signs: insightsCommands,
  reports: insightsCommands.map((folder) => `${folder}dmidecode`),
  hostFiles: insightsCommands.flatMap((folder) => [`${folder}hostname_-f`, `${folder}hostname`]),
  hostName: nameOnItsOwnLine,
};

function hostOf({ hostFiles, hostName }: Bundle, folder: FolderReader): string | undefined {
  for (const path of hostFiles) {
    const host = hostName.exec(toByteString(folder.read(path) ?? new Uint8Array()))?.[1];
    if (host !== undefined) return decodeText(host);
  }
  return undefined;
}

function machineFolderOf(bundle: Bundle): MachineFolder {
  return {
    signs: bundle.signs,
    files: [...bundle.reports, ...bundle.hostFiles],
    isBundle: true,
    owns: () => true,
    read(folder) {
      const host = hostOf(bundle, folder);
      const { path, member: top } = folder.originOf("");
      const names = host === undefined ? {} : { host };
      for (const report of bundle.reports) {
        const bytes = folder.read(report);
        const member = top === undefined ? report : folder.originOf(report).member;
        if (bytes) return { origin: { path, member, ...names }, bytes, isUnpacked: true };
      }
      const error = new InputError("not_smbios", `is ${bundle.description} without ${bundle.reports[0]}`);
      return { origin: { ...folder.originOf(""), ...names }, error };
    },
  };
}

export const bundles: readonly MachineFolder[] = [sosReport, supportconfig, insightsArchive].map(machineFolderOf);

/**
 * Whether a path lies in a folder with the name that these tools give to a bundle, such as
 * `sosreport-db1-2026-03-01-abcdefg/` or `scc_db1_260301_1000/`. `sos collect` has a folder of such a name too, with an
 * archive for each machine, so archives do not count.
 */
export const isNamedLikeBundle = (path: string): boolean =>
  /(?:^|\/)(?:sosreport-[^/]+|(?:scc|nts)_[^/]+_\d{6}_\d{4}[^/]*|insights-[^/]+-\d{14})\//.test(path) &&
  !/(?:^|\/)sosreport-[^/]*\.(?:t?[gx]z|bz2|tar|zip)[^/]*$/.test(path);
