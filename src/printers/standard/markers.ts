import { structure } from "../../fields/declarations.js";

export const inactive = structure(126, "Inactive", { kind: "inactive", section: "7.48", verbose: true }, () => []);
export const endOfTable = structure(
  127,
  "End Of Table",
  { kind: "end_of_table", section: "7.49", verbose: true },
  () => [],
);
