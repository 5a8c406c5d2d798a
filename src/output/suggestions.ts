import { distance } from "fastest-levenshtein";

/** The choice that a mistyped word is closest to, if one is close. A word that is part of a choice counts too. */
export function nearest(given: string, choices: readonly string[]): string | undefined {
  const word = given.toLowerCase().slice(0, 100);
  // The nearest spelling is memory_module, which is obsolete since SMBIOS 2.1.
  if (/^(?:memory|ram|dimm|module)s?$/.test(word) && choices.includes("memory_device")) return "memory_device";
  const ranked = choices.map((choice) => ({ choice, edits: distance(word, choice.toLowerCase()) }));
  const [best] = ranked.sort((first, second) => first.edits - second.edits);
  const letters = word.replace(/^-+/, "");
  const started = letters.length < 3 ? undefined : ranked.find(({ choice }) => choice.toLowerCase().startsWith(word));
  if (started && best?.edits !== 1) return started.choice;
  if (best && best.edits <= Math.min(Math.max(2, letters.length / 3), letters.length / 2)) return best.choice;
  return letters.length < 3 ? undefined : ranked.find(({ choice }) => choice.toLowerCase().includes(letters))?.choice;
}

/** What goes after the sentence that names a wrong word. Empty if no choice is close. */
export function didYouMean(given: string, choices: readonly string[]): string {
  const choice = nearest(given, choices);
  return choice === undefined ? "" : `; did you mean ${choice}?`;
}
