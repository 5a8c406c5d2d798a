import { startsWith } from "../../table/bytes.js";
import { InputError } from "../../table/errors.js";
import { holdsReport } from "../../text/landmarks.js";
import { packingNameOf } from "../archives/signatures.js";
import type { Content } from "../content.js";
import type { Wrapping } from "../wrappings/wrapping.js";

/** What users are likely to hand us by mistake, and what to do about it. */
const otherFormats: [signature: string, advice: string][] = [
  ["\x28\xb5\x2f\xfd", "is compressed with zstd; unpack it first"],
  ["7z\xbc\xaf", "is a 7-Zip archive; unpack it first"],
  ["KDUMP   ", "is a compressed kdump image; save the memory as an ELF core"],
  ["makedumpfile", "is a compressed kdump image; save the memory as an ELF core"],
];

/** What to say of an input in a format that we know, but that holds nothing we can read. */
export function adviceOn({ bytes }: Content): string | undefined {
  const packing = packingNameOf(bytes);
  if (packing) return `is packed with ${packing}, which is read only from a file or a pipe; unpack it first`;
  return otherFormats.find(([signature]) => startsWith(bytes, signature))?.[1];
}

/** A format that we know but cannot open. It must be refused before it is taken for damaged text. */
export const refuseForeignFile: Wrapping = (content) => {
  const advice = adviceOn(content);
  return advice === undefined ? undefined : [{ content: new InputError("not_smbios", advice) }];
};

const useDmidecode = "give the output of dmidecode, or the file of dmidecode --dump-bin";

/** Other tools' views of a table. They have lost its bytes and dmidecode's labels. */
const views: [sign: RegExp, advice: string][] = [
  [/"handle": ?"0x\w{4}",\s*"type": ?"?\d+"?,\s*"bytes":/, `is jc's JSON, which holds no table; ${useDmidecode}`],
  [
    /^Dumping live SMBIOS data|^ +(?:BIOS|System) Info(?: \(Type \d\))?: #\d/m,
    "is the output of ESXi's smbiosDump, which holds no table; boot Linux on the host and give the output of dmidecode",
  ],
  [
    /^\d+ +\d+ +SMB_TYPE_/m,
    "is the output of illumos's smbios, which holds no table; give the file of: smbios -w FILE",
  ],
  [/^[ \t]*\*-(?:core|firmware)$/m, `is the output of lshw, which holds no table; ${useDmidecode}`],
];

/** U-Boot's output has dmidecode's headings, with an address behind them, but other labels and values. */
const uBootHeading = /^Handle 0x\w{4}, DMI type \d+, \d+ bytes at 0x/m;
const adviceOnUBoot =
  "is the output of U-Boot's smbios command, which shows only a part of the table; boot Linux and give the output of dmidecode, or save the table from the address after \"Table at\" with U-Boot's save command";

export const refuseForeignText: Wrapping = ({ text }) => {
  if (uBootHeading.test(text)) return [{ content: new InputError("not_smbios", adviceOnUBoot) }];
  const advice = views.find(([sign]) => sign.test(text))?.[1];
  return advice === undefined || holdsReport(text) ? undefined : [{ content: new InputError("not_smbios", advice) }];
};
