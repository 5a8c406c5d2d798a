/** Negative if the first is the lower. Runs of digits compare as numbers, so 1.10 is above 1.9. */
export const compareVersions = (first: string, second: string): number =>
  first.localeCompare(second, "en", { numeric: true, sensitivity: "base" });
