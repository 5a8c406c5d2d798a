import type { MemoryDeviceAttributes } from "../../generated/document.js";
import { isPlaceholder } from "../../machine/placeholders.js";
import { fromHex, isPrintable } from "../../table/bytes.js";
import { moduleString } from "../values.js";

/** Apple's firmware, and some other, writes the bytes of a part number in hexadecimal. */
function fromHexadecimal(written: string | null | undefined): string | null | undefined {
  // 0x48594D503131325336344352362D53362020
  const digits = /^(?:0x((?:[0-9A-F]{2})+)|((?:[0-9A-F]{2}){8,}))$/i.exec(written ?? "");
  if (!digits || isPlaceholder(digits[0])) return written;
  const text = fromHex((digits[1] ?? digits[2] ?? "").replace(/(?:00|FF|20){1,100}$/i, ""));
  return isPrintable(text) ? text.trim() || null : written;
}

export const partNumberOf = ({ part_number }: MemoryDeviceAttributes): string | null =>
  moduleString(fromHexadecimal(part_number));

// K4A8G165WC-BCTD, H9CCNNNBLTBLAR-NTD, MT40A512M16LY-075:E, EDFA232A2MA-JD-F
const chipNumber = /^(?:K[34][A-Z]|H[59][A-Z]{2}|MT(?:4[017]|5[23]|6[02])[A-Z]|ED[BFJY][A\d])/;

// Numbers in a module's form for packages of two dies, which are on no module that is sold:
// M471A2G44AM0, M471A1K44BM0, HMAB2GS6AMR6N, HMT851S6CMR6A, 4ATS1G64HZ
const packageNumber = /^(?:M471A\w{4}[A-Z]M0|HM[AT]\w{3}S6[A-Z]MR6|(?:MTA)?4ATS\d)/;

/** Whether it is the number of a DRAM chip or package. A module has one of its own, so a "SODIMM" with this is none. */
export const isChip = (partNumber: string | null): boolean =>
  chipNumber.test(partNumber ?? "") || packageNumber.test(partNumber ?? "");

// M471A5244CB0, M471A1G44AB0, 4ATF51264HZ, HMA851S6CJR6N
const fourChipModule = /^(?:M471A(?:5244|1G44)|(?:MTA)?4ATF\d|HMA(?:851|A1G)S6\w\wR6)/;

/** Whether it is a DDR4 SODIMM of four chips. A fifth to a half of the tables with one say that it is soldered. */
export const isUsedOnBoards = (partNumber: string | null): boolean => fourChipModule.test(partNumber ?? "");

/** How each maker's part numbers start. They are model-labelled, and tested on the modules that name their maker. */
const partNumbers: [maker: string, start: RegExp][] = [
  // M471B5773CHS-CH9, M3 78T2863QZS-CF7, K4F8E304HB-MGCJ
  ["Samsung", /^(?:M[34] ?\d\d[ABLRT]\w|K3[A-Z]\w{5}|K4[A-Z]\w{5})/],
  // HMT451S6AFR8A-PB, HYMP112S64CR6-S6, H9HCNNNCPMMLXR-NEE
  ["SK hynix", /^(?:HM[AT][\dA]|HMCG|HY?MP\d|H9[A-Z]{2}NN|H5[A\d][A-Z])/],
  // MT53B256M32D1NP, 8ATF1G64AZ-2G6E1, 16JSF25664HZ-1G1F1
  ["Micron", /^(?:MT[AC]?\d|\d\d?[AHJK][ST]F\d)/],
  ["Crucial", /^(?:CT\d|BL[STEM]?\d)/],
  // KHX1866C10D3/8G, 9905428-071.A00LF, ACR256X64D3S1333C9
  ["Kingston", /^(?:KHX|KVR|KF\d|99[0UP]5\d{3}-|ACR\d|Kingston)/i],
  ["Corsair", /^CM[DGHKNRSTUVWXYZ](?:[A-Z]?\d)/],
  ["G.Skill", /^F[2-5]-\d{4}/],
  ["Ramaxel", /^RM[NRST][A\d]\d/],
  ["Nanya", /^NT\d+[GM]?[CTA]\w{4}/],
  ["Elpida", /^EB[EJ]\d\d/],
  ["SMART Modular", /^S[FGH]\d64/],
  ["Team Group", /^Team/i],
  ["Patriot", /^PSD\d/],
  ["ADATA", /^(?:AD7\d|A[MO]1[LUP]\d)/],
  ["GOODRAM", /^(?:GR|IRX?)\d{3,4}[DS]\d/],
  ["Silicon Power", /^SP\d{3}G/],
  ["AMD", /^R[3579][S\d]\d+G\d/],
  ["Apacer", /^(?:7[68]\.[A-D]\w{4}\.|D[12]2\.\w{6}\.)/],
  ["Transcend", /^(?:TS\d+[MG][A-Z]{2}|JM\d{3,4}[A-Z]{3})/],
  ["ASint", /^S[SL][AZY]\d{3}/],
  ["Qimonda", /^(?:HYS)?(?:64|72)T\d{6}E/],
  ["OCZ", /^OCZ/],
  ["Timetec", /^TIMETEC/i],
];

export const makerByPartNumber = (partNumber: string): string | null =>
  partNumbers.find(([, start]) => start.test(partNumber))?.[0] ?? null;

const retailBrands = [
  "Crucial",
  "Kingston",
  "Corsair",
  "G.Skill",
  "Team Group",
  "Patriot",
  "GOODRAM",
  "Silicon Power",
  "Transcend",
  "Timetec",
];

/** Whether it is of a brand that sells modules, and no memory for soldering. */
export const isRetailModule = (partNumber: string | null): boolean =>
  retailBrands.includes(makerByPartNumber(partNumber ?? "") ?? "");
