import { diffSnapshots } from "../../diff/diff.js";
import { diffText } from "../../diff/text.js";
import { FleetDiff, fleetJson, fleetText } from "../../fleet/diff.js";
import { fleetsOf } from "../../fleet/pairing.js";
import type { DiffReport } from "../../generated/diff.js";
import { describeInput, displayName } from "../../input/names.js";
import type { InputOptions } from "../../input/options.js";
import { orFailure, type Result } from "../../input/payload.js";
import { finish } from "../../library/finish.js";
import { requireIgnorableInDiff } from "../../library/ignored.js";
import { assemble } from "../../machine/document.js";
import { toJson } from "../../output/escapes.js";
import { InputError } from "../../table/errors.js";
import { inputOptionsOf } from "../arguments/input-options.js";
import type { Arguments, Flags } from "../arguments/parse.js";
import { requireIgnoredChoice } from "../arguments/selection.js";
import { Console } from "../terminal/console.js";
import { exit, UsageError } from "../terminal/exit-codes.js";
import { paintFor } from "../terminal/streams.js";
import { type Operand, readOperand, type StoredMachine } from "./diff-operands.js";

const isFleet = ({ isFolder, places }: Operand) => isFolder || places.length > 1;
const isNameless = (operand: Operand) =>
  !isFleet(operand) && operand.places.every(({ host, file }) => host === undefined && file === "");
const firstMachineOf = ({ places }: Operand) => places.find(({ machine }) => machine)?.machine;

const refusePairing = (fleet: Operand, single: Operand) =>
  fleet.refuse(`holds several machines or is a folder, and ${displayName(single.path)} is one machine without a name`);

class DiffRun {
  readonly sink = new Console({ givesVerdict: true });
  private readonly options: InputOptions;
  private readonly ignore: string[];

  constructor(
    private readonly flags: Flags,
    private readonly terminal: boolean,
  ) {
    this.options = inputOptionsOf(flags);
    this.ignore = flags.ignore?.flatMap((names) => names.split(",")) ?? [];
    for (const name of this.ignore) requireIgnorableInDiff(name, requireIgnoredChoice);
  }

  async run(oldPath: string, newPath: string): Promise<void> {
    const older = await readOperand(oldPath, this.options, this.sink);
    const newer = await readOperand(newPath, this.options, this.sink);
    const before = firstMachineOf(older);
    const after = firstMachineOf(newer);
    if (!before || !after) return;
    if (!isFleet(older) && !isFleet(newer)) await this.printMachines(before, after);
    else if (isNameless(older)) refusePairing(newer, older);
    else if (isNameless(newer)) refusePairing(older, newer);
    else await this.printFleets(older, newer);
  }

  private async printMachines(before: StoredMachine, after: StoredMachine): Promise<void> {
    const report = await this.compare(before, after);
    if (!report) return;
    const { format, pretty = this.terminal } = this.flags;
    this.sink.print(format === "json" ? `${toJson(report, pretty)}\n` : diffText(report, paintFor(this.terminal)));
    if (report.changes.length > 0) this.sink.fail(exit.no);
  }

  private async printFleets(older: Operand, newer: Operand): Promise<void> {
    const diff = new FleetDiff(...fleetsOf(older, newer), (before, after) => this.compare(before, after));
    const { format, pretty = this.terminal } = this.flags;
    for await (const text of format === "json" ? fleetJson(diff, pretty) : fleetText(diff, paintFor(this.terminal)))
      this.sink.print(text);
    if (diff.report.added.length + diff.report.removed.length + diff.changedCount > 0) this.sink.fail(exit.no);
  }

  private async compare(before: StoredMachine, after: StoredMachine): Promise<DiffReport | undefined> {
    const [older, newer] = await Promise.all([before.reopen(), after.reopen()]);
    try {
      return diffSnapshots(finish(older, this.options), finish(newer, this.options), { ignore: this.ignore });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Some limits show only in decoding, and the error does not say whose they are.
      for (const result of [older, newer]) this.reportIfUndecodable(result);
      return undefined;
    }
  }

  private reportIfUndecodable(result: Result): void {
    const decoded = orFailure(result.origin, () => assemble(finish(result, this.options)));
    if ("error" in decoded) this.sink.warn(`${describeInput(result)}: ${decoded.error?.message}`);
    this.sink.fail(exit.unreadable);
  }
}

export async function runDiff({ flags, operands }: Arguments, terminal: boolean): Promise<number> {
  const [oldPath, newPath, ...more] = operands;
  if (oldPath === undefined || newPath === undefined || more.length > 0)
    throw new UsageError("diff takes two inputs: OLD and NEW");
  if (oldPath === "-" && newPath === "-") throw new UsageError("Standard input can be read only once");
  const diff = new DiffRun(flags, terminal);
  await diff.run(oldPath, newPath);
  return diff.sink.close();
}
