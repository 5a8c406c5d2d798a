import type { Problem } from "../table/diagnostics.js";
import type { Preamble } from "./preamble.js";
import type { RecordText } from "./record-text.js";

/** One run of dmidecode, cut into its records. */
export class Report {
  readonly preamble: Preamble = {};
  readonly records: RecordText[] = [];
  readonly problems: Problem[] = [];
  /** The unrecognised lines before the first record, such as an error message. */
  readonly remarks: string[] = [];
  /** The unrecognised lines between the last record and the next report. */
  trailer: string[] = [];
  /** The blank lines between two lines of a record, and the fewest between two records. */
  lineGap = 0;
  recordGap = Number.POSITIVE_INFINITY;
  /** Whether the text ends inside the last record's last line, or inside a `Handle` line after it. */
  endsInLine = false;
  endsInHeading = false;
}
