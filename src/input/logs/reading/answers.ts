import { decodeText, encodeUtf8 } from "../../../table/bytes.js";
import { HostError } from "../../../table/errors.js";
import { Content } from "../../content.js";
import type { Unwrapped } from "../../wrappings/wrapping.js";
import { copyOf } from "./log.js";

// What a host gave a fleet tool. Names, outputs and messages are byte strings here.

export const answered = (host: string, output: string): Unwrapped => ({
  host: copyOf(decodeText(host)),
  content: new Content(output),
});

/** A host that the tool reports as failed, with what was said about it. */
export function failed(host: string, said: string): Unwrapped {
  const lines = said.split("\n").map((line) => line.trim());
  const message = lines.filter((line) => line !== "" && !line.startsWith("# dmidecode")).join("; ");
  const shown = copyOf(decodeText(message.length > 400 ? `${message.slice(0, 400)}...` : message));
  const content = new HostError("unreadable", shown ? `failed: ${shown}` : "failed");
  return { host: copyOf(decodeText(host)), content };
}

/** Whether a text has a record of dmidecode's, and not just its banner above a complaint. */
export const hasRecord = (text: string): boolean => /^[ \t]*(?:Handle 0x\w{4}|\w+ Information *$)/m.test(text);

/** A report that stands under no heading of its own, as when a paste has lost that, belongs to no host. */
export const withoutHost = (text: string): Unwrapped[] =>
  hasRecord(text) ? [{ content: new Content(text), naming: "none" }] : [];

/** Whether a text says that a command could not be run. */
export const soundsLikeFailure = (text: string): boolean =>
  /^(?:ssh|sudo|-?(?:ba)?sh|\/\S+): |denied|not found|timed out|refused|unreachable|No route/im.test(text);

/** A string from a JSON value, as a byte string. A list of strings is taken for lines. */
export function textIn(value: unknown): string | undefined {
  if (typeof value === "string") return encodeUtf8(value);
  const isLines = Array.isArray(value) && value.every((line) => typeof line === "string");
  return isLines ? encodeUtf8(value.join("\n")) : undefined;
}
