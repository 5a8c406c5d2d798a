import { allRules } from "../../src/check/rules/index.js";
import { doubtCodes } from "../../src/facts/doubts.js";
import { cloudNames } from "../../src/facts/system/cloud.js";
import { finders } from "../../src/fleet/summary/attention.js";
import { allLayouts } from "../../src/printers/layouts.js";

/** Names that editors offer. Later releases add more, so each type also takes any other string. */
const openNames = () => ({
  DoubtCode: Object.keys(doubtCodes),
  AttentionCode: Object.keys(finders),
  RuleId: allRules.map(({ id }) => id),
  Cloud: cloudNames(),
});

/** The kinds stand here too, so that code which only checks a kind's name need not load the layouts. */
export function namesModule(): string {
  const types = Object.entries(openNames()).map(
    ([type, names]) => `export type ${type} = ${names.map((name) => `"${name}"`).join(" | ")} | (string & {});\n`,
  );
  const kinds = JSON.stringify(allLayouts.map(({ kind }) => kind));
  return `// Made by \`npm run generate\`. Do not edit.\n${types.join("")}export const allKinds: readonly string[] = ${kinds};\n`;
}
