import { find } from "../../input/find.js";
import { describeInput } from "../../input/names.js";
import { lineFeedsIn, type SavedValue, savedText, valuesIn } from "../../input/saved/values.js";
import type { Origin } from "../../machine/snapshot.js";
import { schemaOf } from "../../schema/names.js";
import { validate } from "../../schema/validate.js";
import { offerOfStandardInput } from "../run/piped-input.js";
import { Console } from "../terminal/console.js";
import { exit, UsageError } from "../terminal/exit-codes.js";

/** What is wrong with a value, after its place in the file. */
function faultOf({ line, value, mistake }: SavedValue): string | undefined {
  if (mistake) return `${mistake.line}:${mistake.column}: is not JSON: ${mistake.message}`;
  const schema = schemaOf(value);
  const violation = validate(value, schema);
  return (
    violation && `${line}: does not fit the ${schema} schema: ${violation.path || "the value"} ${violation.message}`
  );
}

function reportUnreadable(origin: Origin, message: string, sink: Console): void {
  sink.warn(`${describeInput({ origin })}: ${message}`);
  sink.fail(exit.unreadable);
}

function validateText(text: string, firstLine: number, origin: Origin, sink: Console): void {
  if (firstLine === 1 && text.trim() === "") reportUnreadable(origin, "is empty", sink);
  for (const saved of valuesIn(text, firstLine)) {
    const fault = faultOf(saved);
    if (fault === undefined) continue;
    sink.warn(`${describeInput({ origin })}:${fault}`);
    sink.fail(exit.no);
  }
}

async function pathsOf(operands: string[], sink: Console): Promise<string[]> {
  if (operands.length > 0) return operands;
  const offer = await offerOfStandardInput(() => sink.warn("still waiting for standard input"));
  if (offer !== "input") throw new UsageError("validate needs a file, or - for standard input");
  return ["-"];
}

export async function runValidate(operands: string[]): Promise<number> {
  const sink = new Console();
  let line = 1;
  for await (const found of find(await pathsOf(operands, sink), { everyMember: true })) {
    if (!("bytes" in found)) {
      const error = "error" in found ? found.error : undefined;
      reportUnreadable(found.origin, error?.message ?? "is a table, and no output of ours", sink);
      continue;
    }
    if (!found.piece) line = 1;
    const text = savedText(found.bytes);
    validateText(text, line, found.origin, sink);
    line += lineFeedsIn(text);
    if (found.damage !== undefined) reportUnreadable(found.origin, found.damage, sink);
  }
  return sink.close();
}
