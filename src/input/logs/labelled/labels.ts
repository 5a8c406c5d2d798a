import { prefixOfHandle, prefixOfTitle } from "../../../text/landmarks.js";

// A label is what a tool puts before each line: words, such as a host's name and a time, between fixed marks.
// `Mar  1 10:00:01 db1 dmidecode[811]: ` has six words.

/** A time of day is one word, and so are an IPv6 address and a host with its port. */
const word = "[\\w.@/+-]{1,300}(?:::?[0-9A-Fa-f][\\w.@/+-]{0,40}){0,7}";
const everyWord = new RegExp(word, "g");

/** `db[1-2],pc7`, which `clush -bL` puts before a line that all of these hosts printed. */
const nodeSet = "[\\w.-]+(?:\\[\\d+[-,]|,)[\\w.,[\\]/-]*";
const hostsLabel = new RegExp(`^ {0,200}(${nodeSet}|${word}):`);
const setBeforeRecord = new RegExp(`^${nodeSet}: +(?:Handle 0x|\\w+ Information$)`, "m");
const oneNameAndColon = new RegExp(`^ *${word}: +$`);

/** A pattern for all labels with the same marks. Names and numbers are padded, so any run of spaces fits any other. */
function patternLike(label: string): RegExp {
  const marks = label.trim().split(everyWord);
  const patterns = marks.map((mark) =>
    mark.replace(/[^\w\s]/g, "\\$&").replace(/ +|(?<=\[)/g, (run) => ` {${run ? 1 : 0},200}`),
  );
  return new RegExp(`^ {0,200}${patterns.join(`(${word})`)}${marks.at(-1) === "" ? "(?=\\s|$)" : ""}`);
}

const hasWord = (label: string) => /[A-Za-z0-9]/.test(label);

/** One of the labels before the records' first lines. */
function sampleLabel(lines: readonly string[]): string | undefined {
  const beforeHandles = lines.flatMap((line) => prefixOfHandle(line) ?? []);
  if (beforeHandles.length > 0) return beforeHandles.findLast(hasWord);
  // The shortest is taken, since the others may end in a field's own label.
  const beforeTitles = lines.slice(0, 5000).flatMap((line) => prefixOfTitle(line) ?? []);
  return beforeTitles.sort((first, second) => first.length - second.length)[0];
}

/** A pattern for the labels of these lines, with a group for each word. Undefined if they have none with words. */
export function labelPatternIn(lines: readonly string[]): RegExp | undefined {
  if (lines.some((line) => setBeforeRecord.test(line))) return hostsLabel;
  const label = sampleLabel(lines);
  if (label === undefined || !hasWord(label)) return undefined;
  return oneNameAndColon.test(label) ? hostsLabel : patternLike(label);
}

export interface LabelledLine {
  /** The words of the label. Undefined for a line without one. */
  readonly words: readonly string[] | undefined;
  /** What follows the label's last mark or word. */
  readonly rest: string;
}

export function splitLabel(line: string, pattern: RegExp): LabelledLine {
  const match = pattern.exec(line);
  return { words: match?.slice(1), rest: line.slice(match?.[0].length) };
}

/** On a record's first line, the blanks between the label and the text. Undefined for any other line. */
export function gapBeforeRecord({ rest }: LabelledLine): string | undefined {
  const prefix = prefixOfHandle(rest) ?? (rest.includes(":") ? undefined : prefixOfTitle(rest));
  return prefix?.trim() === "" ? prefix : undefined;
}
