import type { Source } from "../generated/document.js";
import type { Origin, Snapshot } from "../machine/snapshot.js";
import type { Notice, Result } from "./payload.js";

// What a machine is called: in messages, in the facts, and where `diff` pairs two fleets.

export function displayName(path: string | null): string {
  if (path === null) return "this machine";
  return path === "-" ? "standard input" : path;
}

/** Which machine of its file this is. Undefined if the file is one machine. */
function placeInFile(snapshot: Snapshot | undefined): string | undefined {
  if (!snapshot) return undefined;
  const { host, report_number, saved_in, member, path } = snapshot.source;
  const savedFrom = snapshot.saved && saved_in === undefined ? (member ?? path) : undefined;
  return host ?? savedFrom ?? (report_number === undefined ? undefined : `report ${report_number}`);
}

/** What messages call one machine of an input, such as `fleet.tar (rack1/all.txt, report 2)`. */
export function describeInput({ origin: { path, member }, snapshot }: Pick<Result, "origin" | "snapshot">): string {
  const details = [member, placeInFile(snapshot)].filter(Boolean).join(", ");
  return details === "" ? displayName(path) : `${displayName(path)} (${details})`;
}

/** The warnings on a machine that was read. Each is a predicate that follows `describeInput` in a message. */
export const warningsOn = (snapshot: Snapshot | undefined): string[] =>
  [snapshot?.damage, snapshot?.notice].filter((warning) => warning !== undefined);

export const noticeText = ({ origin, notice }: Notice): string => `${describeInput({ origin })}: ${notice}`;

/** A copy of sysfs is named after its folder, in an archive too. */
export const withoutExtension = (file: string): string =>
  file.replace(/(?:\.(?:txt|log|out|bin|dmi|dump|json|ndjson|gz|xz|bz2|zst))+$/i, "").replace(/(?<=.)\/DMI$/, "");

/** Whether a source names no file of the machine's own, since it was read live or from a pipe. */
export const isNameless = ({ path }: Pick<Source, "path">): boolean =>
  path === null || path === "-" || /^\/(?:sys\/|dev\/(?!shm\/)|proc\/[^/]+\/fd\/)/.test(path);

/** Every machine's copy of sysfs has these folders. */
const sysfsFolders = /(?:^|\/)(?:sys\/)?(?:firmware\/dmi\/tables|(?:class|devices\/virtual)\/dmi\/id)\/?$/;

/** A file that is only called `dmidecode` says nothing without its folder. */
function nameOfFile(origin: Origin): string | null {
  const file = origin.member ?? (isNameless(origin) ? null : origin.path);
  const names = withoutExtension(file ?? "")
    .replace(sysfsFolders, "")
    .split(/[\\/]/)
    .filter((name) => !["", ".", ".."].includes(name));
  return names.slice(names.at(-1) === "dmidecode" ? -2 : -1).join("/") || null;
}

/** The host's name, else the file's. One of several saved documents in a file is named after its own source. */
export function machineNameOf({ origin, snapshot }: Result): string | null {
  if (snapshot?.name !== undefined) return snapshot.name;
  const host = snapshot?.source.host ?? origin.host;
  if (host !== undefined) return host;
  const ownFile = snapshot?.sharesFile ? null : nameOfFile(origin);
  return ownFile ?? (snapshot?.saved ? nameOfFile(snapshot.source) : null);
}
