import { isoDate } from "../fields/codecs/dates.js";

// The document reads the numeric forms of a date. The facts also read what build scripts write.

const months = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

const weekday = /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? /i;
const time = / \d\d?:\d\d?(?::\d\d?)?(?: ?[AP]M)?(?: [A-Z]{3,4})?/;
// Jan 20 2022, January 20, 2022
const monthFirst = /^(?<month>[a-z]{3})[a-z]{0,6}[ ./-]+(?<day>\d\d?),?[ /-](?<year>\d{4})$/i;
// 20 Jan 2022, 20-JAN-2022
const dayFirst = /^(?<day>\d\d?)[ /-](?<month>[a-z]{3})[a-z]{0,6}[ /-](?<year>\d{4})$/i;

/** `YYYY-MM-DD` for a date that may have a weekday, a time or the name of its month. */
export function isoDateOfAnyForm(written: string | null | undefined): string | null {
  if (!written) return null;
  const date = written.replace(/\s+/g, " ").replace(weekday, "").replace(time, "");
  const named = (monthFirst.exec(date) ?? dayFirst.exec(date))?.groups;
  if (!named) return isoDate(date);
  const month = months.indexOf(named.month?.toLowerCase() ?? "") + 1;
  return isoDate(`${month}/${named.day}/${named.year}`);
}
