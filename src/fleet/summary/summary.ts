import type { Summary } from "../../generated/summary.js";
import summaryValidator from "../../generated/validators/summary.validator.js";
import { guarded } from "../../schema/guard.js";
import { schemaVersion } from "../../schema/version.js";
import { attentionOf } from "./attention.js";
import type { Digest } from "./digest.js";
import { distinctNames } from "./names.js";

/** Each different value with its count, the most common first. The order of the inputs does not matter. */
function countsOf<Value extends object>(values: readonly Value[]): (Value & { count: number })[] {
  const counts = new Map<string, Value & { count: number }>();
  for (const value of values) {
    const key = JSON.stringify(value);
    const entry = counts.get(key) ?? { ...value, count: 0 };
    entry.count++;
    counts.set(key, entry);
  }
  const byKey = [...counts].sort(([first], [second]) => (first < second ? -1 : 1));
  return byKey.map(([, entry]) => entry).sort((first, second) => second.count - first.count);
}

export function summaryOf(digests: readonly Digest[], unreadable: number): Summary {
  const names = distinctNames(digests);
  const processors = digests.flatMap((digest) =>
    digest.processors.length > 0 ? digest.processors : [digest.processorFamily],
  );
  return guarded(summaryValidator, {
    schema_version: schemaVersion,
    machines: digests.length,
    unreadable,
    memory: {
      total_bytes: digests.reduce((sum, { memoryBytes }) => sum + (memoryBytes ?? 0), 0),
      machines_unknown: digests.filter(({ memoryBytes }) => memoryBytes === null).length,
    },
    manufacturers: countsOf(digests.map(({ maker }) => ({ manufacturer_name: maker }))),
    models: countsOf(digests.map(({ maker, model }) => ({ manufacturer_name: maker, model }))),
    forms: countsOf(digests.map(({ form }) => ({ form }))),
    processors: countsOf(processors.map((model) => ({ model }))),
    modules: countsOf(digests.flatMap(({ modules }) => modules)),
    attention: attentionOf(digests.map((digest, index) => ({ ...digest, name: names[index] ?? "" }))),
  });
}
