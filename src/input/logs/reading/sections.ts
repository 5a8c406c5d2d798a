import { inputLimit, tooLargeError } from "../../limits.js";
import type { Unwrapped } from "../../wrappings/wrapping.js";
import type { LogReader } from "./log.js";

export interface Section {
  heading: RegExpExecArray;
  /** Up to the next heading. */
  body: string;
}

/** Cuts a text at its headings. `headings` is a global pattern. */
export function sectionsOf(text: string, headings: RegExp): { before: string; sections: Section[] } {
  const found = [...text.matchAll(headings)];
  const sections = found.map((heading, index) => ({
    heading,
    body: text.slice(heading.index + heading[0].length, found[index + 1]?.index),
  }));
  return { before: text.slice(0, found[0]?.index), sections };
}

export interface SectionHandler {
  /** Gets what stands before the first heading. */
  before?(text: string): Unwrapped[];
  section(section: Section): Unwrapped[];
  end?(): Unwrapped[];
}

/** Reads a log that has headings. The last section of a piece waits, since the next piece may go on with it. */
export function sectionReader(headings: RegExp, handler: SectionHandler): LogReader {
  let waiting = "";
  const partsOf = (before: string, sections: Section[]) => [
    ...(handler.before?.(before) ?? []),
    ...sections.flatMap((section) => handler.section(section)),
  ];
  return {
    read(piece) {
      if (waiting.length > inputLimit) throw tooLargeError();
      const text = waiting + piece;
      // Half a line could look like a heading.
      const { before, sections } = sectionsOf(text.slice(0, text.lastIndexOf("\n") + 1), headings);
      const last = sections.pop();
      waiting = text.slice(last?.heading.index);
      return last ? partsOf(before, sections) : [];
    },
    end() {
      const { before, sections } = sectionsOf(waiting, headings);
      return [...partsOf(before, sections), ...(handler.end?.() ?? [])];
    },
  };
}
