import { holdsReport } from "../../text/landmarks.js";
import type { Unwrapped } from "../wrappings/wrapping.js";
import { answered, failed } from "./reading/answers.js";

// What Salt's text and its JSON share.

const noReturn = /^\s*Minion did not return/;

/** Whether an output shows that this is a run of dmidecode, or that it would have been one. */
export const isAnswer = (output: string): boolean => noReturn.test(output) || holdsReport(output);

export function partsOfMinion(minion: string, output: string): Unwrapped[] {
  // Batch mode lists these beside each minion.
  if (/^(?:jid|retcode)$/.test(minion) && /^[\s\d-]*$/.test(output)) return [];
  return [noReturn.test(output) ? failed(minion, output.split("\n", 1)[0] ?? "") : answered(minion, output)];
}

/** Batch mode's `Minion web0 did not respond. No job will be sent.` Some releases print `'%s'` for the name. */
const silentMinion = /^Minion '?([^\s']+)'? ((?:did not|failed to) respond.*)/gm;

export const failuresIn = (notices: string): Unwrapped[] =>
  [...notices.matchAll(silentMinion)].map(([, minion = "", message = ""]) =>
    failed(minion === "%s" ? "a minion" : minion, message),
  );
