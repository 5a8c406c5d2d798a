import valuesValidator from "../../generated/validators/values.validator.js";
import type { Snapshot } from "../../machine/snapshot.js";
import { toJson, visible } from "../../output/escapes.js";
import { guarded } from "../../schema/guard.js";
import { type Answer, OemStringVisitor, StringVisitor, stringKeywords } from "../../visitors/answers.js";
import { type Selector, typeKeywords } from "../arguments/selection.js";
import type { MachineHandler, Settings } from "../run/machine-handler.js";
import { exit, invalidChoice, UsageError } from "../terminal/exit-codes.js";

const isJson = ({ format }: Settings["flags"]) => format === "json" || format === "ndjson";

/** Bare lines, as scripts expect, unless JSON is asked for by name. */
export function formatAnswers(
  answers: readonly Answer[],
  { flags, terminal }: Pick<Settings, "flags" | "terminal">,
): string {
  if (!isJson(flags)) return answers.map(({ text }) => (text === undefined ? "" : `${text}\n`)).join("");
  const values = guarded(
    valuesValidator,
    answers.map(({ value }) => value ?? null),
  );
  return flags.format === "json"
    ? `${toJson(values, flags.pretty ?? terminal)}\n`
    : values.map((value) => `${toJson(value)}\n`).join("");
}

/** Writes one machine's answers, which may be none. `name` is what messages call the machine. */
export type AnswerFormat = (answers: readonly Answer[], snapshot: Snapshot, name: string) => string;

/** A person who asks several machines needs to see whose each answer is. A script gets the bare lines. */
export function answerFormatOf(settings: Settings): AnswerFormat {
  const { flags, terminal, soleNames } = settings;
  return (answers, _, name) => {
    if (!terminal || isJson(flags) || flags.redact || soleNames?.includes(name))
      return formatAnswers(answers, settings);
    const texts = answers.flatMap(({ text }) => text ?? []);
    return (texts.length > 0 ? texts : [""]).map((text) => `${visible(name)}: ${text}\n`).join("");
  };
}

export function keywordList(settings: Pick<Settings, "flags" | "terminal">): string {
  const keywords = Object.keys(settings.flags["list-strings"] ? stringKeywords : typeKeywords);
  return formatAnswers(
    keywords.map((keyword) => ({ text: keyword, value: keyword })),
    settings,
  );
}

export function stringHandler(keyword: string, format: AnswerFormat): MachineHandler {
  const field = Object.hasOwn(stringKeywords, keyword.toLowerCase())
    ? stringKeywords[keyword.toLowerCase()]
    : undefined;
  if (!field) throw invalidChoice("string keyword", keyword, Object.keys(stringKeywords), "--list-strings");
  const [type, key] = field;
  const needsRoot = type > 3 || key === "serial_number" || key === "uuid";
  return {
    each(snapshot, sink, name) {
      const visitor = new StringVisitor(type, key);
      snapshot.visit(visitor, true);
      if (snapshot.partial && needsRoot && visitor.answers.length === 0) throw snapshot.partial.refusal;
      sink.print(format(visitor.answers, snapshot, name));
    },
  };
}

export function oemStringHandler(wanted: string, selects: Selector | undefined, format: AnswerFormat): MachineHandler {
  const number = /^\s*\+?\d+$/.test(wanted) ? Number(wanted) : 0;
  if (wanted !== "count" && (number < 1 || number > 0xff)) {
    throw new UsageError(`Invalid OEM string number: ${wanted}\nGive a number from 1 to 255, or count`);
  }
  return {
    each(snapshot, sink, name) {
      if (snapshot.partial) throw snapshot.partial.refusal;
      const visitor = new OemStringVisitor(selects?.picks ?? (() => true));
      snapshot.visit(visitor, true);
      const answers = visitor.records.flatMap((strings) =>
        wanted === "count" ? { text: `${strings.length}`, value: strings.length } : (strings[number - 1] ?? []),
      );
      if (answers.length > 0) {
        sink.print(format(answers, snapshot, name));
        return;
      }
      sink.warn(`${name}: ${wanted === "count" ? "No OEM strings record" : `No OEM string number ${number}`}`);
      sink.fail(exit.no);
    },
  };
}
