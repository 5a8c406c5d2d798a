/** Runs of codes, each as its first and its last. */
export type CodeRanges = readonly (readonly [first: number, last: number])[];

export function inRanges(code: number, ranges: CodeRanges): boolean {
  return ranges.some((range) => code >= range[0] && code <= range[1]);
}
