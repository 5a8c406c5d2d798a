import { Content } from "../content.js";
import type { Wrapping } from "../wrappings/wrapping.js";

/** `2026-03-01 10:00:01,139 p=26397 u=root n=ansible INFO| `. Older releases lack the level, or the name too. */
const stamp = /^\d{4}-\d\d-\d\d [\d:,]{12} p=\d+ u=\S+ (?:n=\S+ )?[A-Z]*\| {0,2}/gm;

/** The file of Ansible's `log_path`. It has what Ansible printed, with a stamp before each message's first line. */
export const ansibleLog: Wrapping = ({ text }) =>
  text.search(stamp) < 0 ? undefined : [{ content: new Content(text.replace(stamp, "")) }];
