import { reportLines } from "../diff/text.js";
import type { DiffReport } from "../generated/diff.js";
import type { Source } from "../generated/document.js";
import type { FleetDiffReport } from "../generated/fleet-diff.js";
import fleetDiffValidator from "../generated/validators/fleet-diff.validator.js";
import type { Paint } from "../output/colours.js";
import { toJson, visible } from "../output/escapes.js";
import { guarded } from "../schema/guard.js";
import { schemaVersion } from "../schema/version.js";

/** Machines by their names. One that is there but could not be read is undefined: it is neither gone nor new. */
export type Fleet<Member> = ReadonlyMap<string, Member | undefined>;

type Pair = FleetDiffReport["changed"][number];

const emptyReport = (): FleetDiffReport => ({
  schema_version: schemaVersion,
  added: [],
  removed: [],
  changed: [],
  unchanged: [],
  not_compared: [],
});

/**
 * Two fleets, compared while the result is written, since all their changes might not fit in memory. `report` lacks the
 * changed pairs, and has the unchanged ones only once `changed` has given its last.
 */
export class FleetDiff<Member extends { source: Source }> {
  readonly report = emptyReport();
  changedCount = 0;

  /** `compare` gives undefined if a machine turns out to be unreadable. */
  constructor(
    private readonly older: Fleet<Member>,
    private readonly newer: Fleet<Member>,
    private readonly compare: (before: Member, after: Member) => Promise<DiffReport | undefined>,
  ) {
    const onlyIn = (own: Fleet<Member>, other: Fleet<Member>) =>
      [...own].flatMap(([name, machine]) => (machine && !other.has(name) ? { name, source: machine.source } : []));
    this.report.added = onlyIn(newer, older);
    this.report.removed = onlyIn(older, newer);
    guarded(fleetDiffValidator, this.report);
  }

  async *changed(): AsyncGenerator<Pair> {
    const onOneSide = new Set([...this.report.added, ...this.report.removed].map(({ name }) => name));
    const names = new Set([...this.older.keys(), ...this.newer.keys()].filter((name) => !onOneSide.has(name)));
    for (const name of [...names].sort()) {
      const before = this.older.get(name);
      const after = this.newer.get(name);
      const report = before && after && (await this.compare(before, after));
      if (!report) this.report.not_compared.push(name);
      else if (report.changes.length > 0) {
        this.changedCount++;
        yield* guarded(fleetDiffValidator, { ...emptyReport(), changed: [{ name, report }] }).changed;
      } else {
        // A copy, since a string that was cut from a machine's text keeps all of that text in memory.
        this.report.unchanged.push({ name, report: structuredClone(report) });
      }
    }
    guarded(fleetDiffValidator, this.report);
  }
}

type AnyFleetDiff = Pick<FleetDiff<never>, "report" | "changed" | "changedCount">;

/** What `toJson` would give for the whole report, an entry at a time. */
export async function* fleetJson(diff: AnyFleetDiff, pretty: boolean): AsyncGenerator<string> {
  const lineBreak = (depth: number) => (pretty ? `\n${"  ".repeat(depth)}` : "");
  const key = (name: string) => `${lineBreak(1)}"${name}":${pretty ? " " : ""}`;
  yield `{${key("schema_version")}${toJson(diff.report.schema_version)}`;
  for (const name of ["added", "removed", "changed", "unchanged", "not_compared"] as const) {
    yield `,${key(name)}[`;
    let separator = "";
    for await (const entry of name === "changed" ? diff.changed() : diff.report[name]) {
      yield separator + lineBreak(2) + toJson(entry, pretty).replaceAll("\n", lineBreak(2));
      separator = ",";
    }
    yield `${separator && lineBreak(1)}]`;
  }
  yield `${lineBreak(0)}}\n`;
}

export async function* fleetText(diff: AnyFleetDiff, paint: Paint): AsyncGenerator<string> {
  const { added, removed, unchanged, not_compared } = diff.report;
  const block = (mark: string, { name, report }: Pair) =>
    `${[paint("bold", visible(`${mark} ${name}`)), ...reportLines(report, paint)].join("\n    ")}\n`;
  for (const { name } of added) yield `${paint("green", visible(`+ ${name} (added)`))}\n`;
  for (const { name } of removed) yield `${paint("red", visible(`- ${name} (gone)`))}\n`;
  for await (const pair of diff.changed()) yield block("~", pair);
  for (const pair of unchanged) if (pair.report.notes?.length) yield block("=", pair);
  for (const name of not_compared) yield `${visible(`? ${name} (not compared)`)}\n`;
  const counts = [
    `${added.length} added`,
    `${removed.length} gone`,
    `${diff.changedCount} changed`,
    `${unchanged.length} unchanged`,
    ...(not_compared.length > 0 ? [`${not_compared.length} not compared`] : []),
  ];
  yield `Machines: ${counts.join(", ")}.\n`;
}
