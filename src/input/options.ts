import { parseVersion, type Version } from "../table/version.js";

export const inputFormats = ["auto", "dump", "table", "windows", "ioreg", "text", "memory"] as const;
export type InputFormat = (typeof inputFormats)[number];

export interface InputOptions {
  /** What the bytes are. The default, `auto`, finds it from their content. */
  inputFormat?: InputFormat;
  /** The SMBIOS version, such as "3.2", for a source that holds none. */
  smbiosVersion?: string;
  /** False turns off the workarounds for known firmware mistakes, as `--no-quirks` does. */
  quirks?: boolean;
  /** What the document gives as `source.path`. */
  path?: string;
  /** Replace what identifies the machine, as `--redact` does. */
  redact?: boolean;
}

export interface FindOptions extends InputOptions {
  /** Hand on every member of an archive, and not only those that hold a machine. */
  everyMember?: boolean;
}

export function versionOption({ smbiosVersion }: InputOptions): Version | undefined {
  const version = smbiosVersion === undefined ? undefined : parseVersion(smbiosVersion);
  if (smbiosVersion !== undefined && !version)
    throw new RangeError(`"${smbiosVersion}" is not an SMBIOS version such as 3.2`);
  return version;
}
