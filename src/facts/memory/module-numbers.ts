import type { Module } from "./slots.js";

// What the big makers' part numbers say of a module. The patterns are model-labelled, and were tested on real tables.

type Patterns<Value> = [value: Value, start: RegExp][];

const generations: Patterns<string> = [
  // Samsung's M321R4GA3BB6, M393A2K43BB1, M471B5773CHS, M3 78T2863QZS and M3 68L6523CUS
  ["DDR5", /^M[34]2\dR\d/],
  ["DDR4", /^M[34] ?\d\dA[\dA]/],
  ["DDR3", /^M[34] ?\d\dB\d/],
  ["DDR2", /^M[34] ?\d\dT\d/],
  ["DDR", /^M[34] ?\d\dL\d/],
  // SK hynix's HMCG78MEBUA, HMA81GS6DJR8N, HMT451S6AFR8A, HYMP125S64CP8 and HYMD564646CP8J
  ["DDR5", /^HMC[GT]\d/],
  ["DDR4", /^HMA[\dAB]{2}/],
  ["DDR3", /^HMT[\dA]{2}/],
  ["DDR2", /^HY?MP\d/],
  ["DDR", /^HYMD\d/],
  // Micron's MTC8C1084S1SC, 8ATF1G64HZ, 16JSF25664HZ, 16HTF25664AY and 16VDDT12864AY
  ["DDR5", /^MTC\d\d?[CF]\d/],
  ["DDR4", /^(?:MTA)?\d{1,3}A[DST][FQS]\d/],
  ["DDR3", /^(?:MT)?\d\d?[JK][DST]Z?[FS]\d/],
  ["DDR2", /^(?:MT)?\d\d?H[TV][FS]\d/],
  ["DDR", /^(?:MT)?\d\d?VDD[FT]\d/],
  // Elpida's EBJ21UE8BFU0 and EBE21UE8ACUA, Nanya's NT2GC64B8HC0NS and NT1GT64U88D0BY, and Qimonda's 64T128020EU
  ["DDR3", /^(?:EBJ\d\d|NT\d+GC(?:64|72)[BC])/],
  ["DDR2", /^(?:EBE\d\d|NT\d+[GM]?T(?:64|72)U|(?:HYS)?(?:64|72)T\d{5})/],
  // Crucial's CT16G48C40U5, CT8G4SFRA266, CT102464BF160B and CT12864AA667
  ["DDR5", /^CT\d+G\d\dC\d\d[SU]5/],
  ["DDR4", /^CT\d+G4[DLRSVW]F/],
  ["DDR3", /^CT\d+(?:64|72)B[A-F]\d/],
  ["DDR2", /^CT\d+(?:64|72)A[A-C]\d/],
  // Corsair's CMK32GX4M2E3200C16 and CM2X2048, and G.Skill's F4-3200C16
  ["DDR5", /^(?:CM[A-Z]{1,2}\d+GX5M|F5-\d{4})/],
  ["DDR4", /^(?:CM[A-Z]{1,2}\d+GX4M|F4-\d{4})/],
  ["DDR3", /^(?:CM[A-Z]{1,2}\d+GX3M|F3-\d{4})/],
  ["DDR2", /^(?:CM2X\d|F2-\d{4})/],
];

const bufferings: Patterns<NonNullable<Module["buffering"]>> = [
  // Samsung
  ["registered", /^M3 ?(?:9[23][ABT]|2[19]R)/],
  ["load_reduced", /^M386[AB]/],
  ["unbuffered", /^(?:M3 ?(?:(?:78|91)[ABT]|2[34]R)|M4 ?(?:7[014][ABT]|2[56]R))/],
  // SK hynix
  ["registered", /^(?:HM[AT]\w{3}[RV][78]|HY?MP\d\w\w[PR]72|HMC[GT]\d\d[A-Z]{3}R)/],
  ["load_reduced", /^HM[AT]\w{3}L7/],
  ["unbuffered", /^(?:HM[AT]\w{3}[ASU][67]|HY?MP\d\w\w[SU](?:64|72)|HMCG\d\d[A-Z]{3}[ESU])/],
  // Micron
  ["registered", /^(?:(?:MTA?)?\d{1,3}[AHJK][A-Z]{2,3}\d+G?72P|MTC\d\d?F\w{6}R)/],
  ["load_reduced", /^(?:MTA?)?\d{1,3}[AJK][A-Z]{2,3}\d+G?72L/],
  ["unbuffered", /^(?:(?:MTA?)?\d\d?[AHJK][A-Z]{2}\d+G?(?:64|72)[AH]|MTC\d\d?C\w{6}[ESU])/],
  // Crucial
  ["registered", /^CT\d+G4[RV]F/],
  ["load_reduced", /^CT\d+G4LF/],
];

function firstMatch<Value>(patterns: Patterns<Value>, partNumber: string | null): Value | undefined {
  return partNumber === null ? undefined : patterns.find(([, start]) => start.test(partNumber))?.[0];
}

export const generationByPartNumber = (partNumber: string | null) => firstMatch(generations, partNumber);
export const bufferingByPartNumber = (partNumber: string | null) => firstMatch(bufferings, partNumber);
