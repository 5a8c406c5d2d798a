import { decodeText } from "../../table/bytes.js";
import { InputError } from "../../table/errors.js";
import type { Report } from "../../text/report.js";

// Why a text gives no machine. Each cause is quoted from the text, or is not claimed.

const denial = /Permission denied|Operation not permitted|Can't read memory|password is required/;
const complaint =
  /^(?:sudo|doas|ssh|dmidecode|-?(?:ba|da|z|k)?sh|\/(?:dev|sys|usr|bin)\/\S+): |not found|sorry\.$|^Sorry, |sudoers/;

const noTable = /No SMBIOS nor DMI/;

export const quoted = (line: string): string => `"${decodeText(line)}"`;

/** Whether a text is what a run of dmidecode leaves when it fails: nothing, or a few lines with an error message. */
export function isFailedRun(text: string): boolean {
  const lines = text
    .slice(0, 2000)
    .split("\n")
    .filter((line) => line.trim() !== "");
  const isMessage = (line: string) => [denial, complaint, noTable].some((form) => form.test(line.trim()));
  return text.length <= 2000 && lines.length <= 5 && (lines.length === 0 || lines.some(isMessage));
}

/** `ofHost` says that the text is a machine's answer, so that whatever it says is worth quoting. */
export function whyNoRecords(report: Report | undefined, ofHost: boolean): InputError {
  const { remarks = [], problems = [], preamble = {} } = report ?? {};
  const said = (form: RegExp) => remarks.find((line) => form.test(line));
  const denied = said(denial);
  const lacksTable = said(noTable);
  if (denied !== undefined) {
    const advice = /^\/(?:dev|sys)\/.*Permission denied/.test(denied) ? "; run dmidecode as root" : "";
    return new InputError("permission_denied", `holds no record, only the message ${quoted(denied)}${advice}`);
  }
  const message = lacksTable ?? said(complaint) ?? problems[0]?.message ?? (ofHost ? remarks[0] : undefined);
  if (message !== undefined)
    return new InputError(
      lacksTable ? "no_smbios" : "not_smbios",
      `holds no record, only the message ${quoted(message)}`,
    );
  if (preamble.release) return new InputError("not_smbios", "is dmidecode's text, but holds no record");
  if (ofHost) return new InputError("not_smbios", "printed nothing");
  return new InputError("not_smbios", "is not an SMBIOS table, a dump of one, or dmidecode's text");
}

/** The releases before 2.0 had other names for everything, and a few of their labels would be misread as today's. */
export function isFromRelease1({ preamble, remarks, records }: Report): boolean {
  if (preamble.release) return preamble.release.startsWith("1.");
  const oldTitle = /^\s*(?:(?:BIOS|System|Board|Chassis) Information Block|Memory Bank)\s*$/;
  return (
    remarks.some((line) => line.startsWith("DMI table at 0x")) ||
    records.some(({ title, lines }) => oldTitle.test(title ?? lines.slice(0, lines.indexOf("\n"))))
  );
}

export const fromRelease1 = (): InputError =>
  new InputError("not_smbios", "is the text of dmidecode 1.x, which is not read; use dmidecode 2.7 or later");

export const noFieldRead = (): InputError =>
  new InputError("not_smbios", "has the headings of dmidecode's records, but no field that can be read");

export const mixedMachines = (): InputError =>
  new InputError(
    "several_reports",
    "mixes the lines of several machines, which cannot be told apart; save each by itself, or put the host's name before each line",
  );
