import { isObject } from "../json-text.js";
import { textIn } from "./reading/answers.js";
import { MemberReader, type Path, startsAsJson } from "./reading/json-members.js";
import type { LogForm } from "./reading/log.js";
import { failuresIn, isAnswer, partsOfMinion } from "./salt-answers.js";

/** The output of `cmd.run`, or the result of `cmd.run_all`, of `--full-return` or of salt-ssh. */
function outputIn(answer: unknown): string {
  if (!isObject(answer)) return textIn(answer) ?? "";
  const inner = answer.ret ?? answer.return;
  const { stdout, stderr } = isObject(inner) ? inner : answer;
  return textIn(inner) ?? [stderr, stdout].flatMap((stream) => textIn(stream) || []).join("\n");
}

/** `{"db1": ...}`, for each minion or with `--static` for all. salt-api has `{"return": [{"db1": ...}]}`. */
const isHost = (path: Path) => path.length === (path[0] === "return" ? 3 : 1);

/** Other JSON has members too, so one of them must be a minion's answer. */
function hasAnswer(start: string): boolean {
  let found = false;
  function member(_minion: string, answer: unknown): [] {
    found ||= isAnswer(outputIn(answer));
    return [];
  }
  new MemberReader({ tool: "Salt", isHost, member }).read(`${start}\n`);
  return found;
}

/** `salt --out=json`. */
export const saltJson: LogForm = (start) => {
  if (!startsAsJson(start) || !hasAnswer(start)) return undefined;
  return new MemberReader({
    tool: "Salt",
    isHost,
    member: (minion, answer) => partsOfMinion(minion, outputIn(answer)),
    notice: failuresIn,
  });
};
