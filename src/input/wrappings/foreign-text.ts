import { InputError } from "../../table/errors.js";
import { holdsReport } from "../../text/landmarks.js";
import type { Wrapping } from "./wrapping.js";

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

export const foreignText: Wrapping = ({ text }) => {
  if (uBootHeading.test(text)) return [{ content: new InputError("not_smbios", adviceOnUBoot) }];
  const advice = views.find(([sign]) => sign.test(text))?.[1];
  return advice === undefined || holdsReport(text) ? undefined : [{ content: new InputError("not_smbios", advice) }];
};
