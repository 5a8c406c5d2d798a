import { holdsReport } from "../../../text/landmarks.js";
import { Content } from "../../content.js";
import type { Unwrapped } from "../../wrappings/wrapping.js";
import { answered, failed, soundsLikeFailure } from "../reading/answers.js";
import { verdictsIn } from "../reading/node-sets.js";

/** Whoever wrote the lines with one label: a host, the parallel shell, another program, or a person around a paste. */
export interface Writer {
  readonly host: string | undefined;
  /** The label's other names, which are the same for all hosts of one job. */
  readonly program: string | undefined;
  /** Whether the label has punctuation. Words and spaces alone could be the start of any sentence. */
  readonly hasMarks: boolean;
  /** The blanks between the label and the text. They are known from the first record on. */
  gap: string | undefined;
  /** The lines without their labels. Each still starts with the blanks that follow the label. */
  text: string;
}

const parallelShell = /^(?:pdsh@\S+|clush|srun|parallel)$/;
/** A mail's header, a link or a prompt, each of which has a colon after its first word. */
const prose = /^[A-Z][a-z]+ |^\S+ (?:\/\/|[~/]\S*[$#] )/;

const textOf = ({ text, gap = " " }: Writer) => text.replace(new RegExp(`^${gap}`, "gm"), "");
const stemOf = (host = "") => host.replace(/\d+/g, "");

/** A part for each machine, and for each host that failed. Their text is made one at a time, since it may be much. */
export function* partsOfWriters(writers: readonly Writer[]): Generator<Unwrapped> {
  const withRecords = writers.filter(({ gap }) => gap !== undefined);
  const programs = new Set(withRecords.map(({ program }) => program));
  const stems = new Set(withRecords.map(({ host }) => stemOf(host)));
  const heard = new Set(writers.map(({ host }) => host));
  const shells = new Set(writers.filter((writer) => writer.gap === undefined && parallelShell.test(writer.host ?? "")));
  const verdicts = new Map([...shells].flatMap((shell) => verdictsIn(textOf(shell))));

  function isFailedHost({ host, program, hasMarks }: Writer, text: string): boolean {
    if (host === undefined || !programs.has(program)) return false;
    const looksLikeHost = stems.has(stemOf(host)) || (hasMarks && !prose.test(`${host} ${text}`));
    return verdicts.has(host) || looksLikeHost || soundsLikeFailure(text);
  }

  function partsOf(writer: Writer): Unwrapped[] {
    const { host, gap } = writer;
    const text = textOf(writer);
    if (shells.has(writer))
      return verdictsIn(text).flatMap(([mute, message]) => (heard.has(mute) ? [] : [answered(mute, message)]));
    if (gap === undefined && !holdsReport(text) && !isFailedHost(writer, text)) return [];
    if (host === undefined) return [{ content: new Content(text) }];
    // A host that failed in the middle of its report has only some of its records.
    const verdict = gap === undefined ? undefined : verdicts.get(host);
    const part: Unwrapped = { ...answered(host, text), naming: "label" };
    return verdict === undefined ? [part] : [part, failed(host, verdict)];
  }

  for (const writer of writers) yield* partsOf(writer);
}
