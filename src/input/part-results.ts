import { type Origin, tableSnapshot } from "../machine/snapshot.js";
import type { InputError } from "../table/errors.js";
import type { InputOptions } from "./options.js";
import type { Result } from "./payload.js";
import type { Unwrapped } from "./wrappings/wrapping.js";

// What a wrapping says of a part, applied to the machines in that part.

/** Puts the host's name into each error. Of several reports below one heading, only the first keeps that host. */
export function attributed(results: Result[], { host, naming }: Unwrapped, own: Origin, outer: Origin): Result[] {
  if (host !== undefined) for (const { error } of results) if (error) blame(error, host);
  const isUnderHeading = host !== undefined && naming !== "label";
  return results.map((result, index) => {
    const isUnnamed = naming === "none" || (isUnderHeading && index > 0);
    // A report that an inner wrapping has named has another origin.
    return isUnnamed && result.origin === own ? withoutHost(result, outer) : result;
  });
}

/** Starts an error's message with the host's name, unless an inner wrapping has already named one. */
function blame(error: InputError, host: string): void {
  if (error.host !== undefined) return;
  error.host = host;
  error.message = `${host} ${error.message}`;
}

/** A later report below one heading may be another machine's, whose own heading we did not know. */
function withoutHost(result: Result, outer: Origin): Result {
  if (!result.snapshot || result.snapshot.saved) return result;
  const { host: _, ...source } = result.snapshot.source;
  const notice = result.snapshot.notice ?? "has no heading of its own, so its host is not known";
  return { origin: outer, snapshot: { ...result.snapshot, source: { ...source, ...outer }, notice } };
}

/** Marks a table as a selection of structures, so that `check` does not compare it with the entry point's totals. */
export function asFiltered(result: Result, { quirks }: InputOptions): Result {
  const { origin, snapshot } = result;
  if (!snapshot?.table) return result;
  const { table } = snapshot;
  const entryPoint = table.entryPoint && { ...table.entryPoint, structureCount: undefined };
  const problems = table.problems.filter(({ code }) => code !== "table_cut_short");
  problems.push({ code: "filtered_listing", message: "The listing shows only some of the table's structures." });
  return { origin, snapshot: tableSnapshot(snapshot.source, { ...table, entryPoint, problems }, quirks) };
}
