import { refuseForeignFile, refuseForeignText } from "./formats/foreign.js";
import { ansible, ansibleJson, ansibleLog, ansibleTree } from "./logs/ansible.js";
import { checkmk } from "./logs/checkmk.js";
import { clush } from "./logs/clush.js";
import { labelled } from "./logs/labelled/lines.js";
import { pssh } from "./logs/pssh.js";
import { asWrapping, type LogForm } from "./logs/reading/log.js";
import { saltJson, saltText } from "./logs/salt.js";
import { gzip } from "./wrappings/gzip.js";
import { html } from "./wrappings/html.js";
import { linePrefixes } from "./wrappings/line-prefixes.js";
import { base64 } from "./wrappings/listings/base64.js";
import { decimalBytes } from "./wrappings/listings/decimal-bytes.js";
import { hexRows } from "./wrappings/listings/hex-rows.js";
import { plainHex } from "./wrappings/listings/plain-hex.js";
import { registry } from "./wrappings/listings/registry.js";
import { smbiosview } from "./wrappings/listings/smbiosview.js";
import { paddedLines } from "./wrappings/padded-lines.js";
import { quotedPrintable } from "./wrappings/quoted-printable.js";
import { specialCharacters } from "./wrappings/special-characters.js";
import { supportconfig } from "./wrappings/supportconfig.js";
import { syslogEscapes } from "./wrappings/syslog-escapes.js";
import { wideText } from "./wrappings/wide-text.js";
import type { Wrapping } from "./wrappings/wrapping.js";

const headedLogs: readonly LogForm[] = [ansible, pssh, clush, saltText, ansibleJson, saltJson];

/** The forms that may be longer than one report, in the order of `layers`. */
export const logForms: readonly LogForm[] = [...headedLogs, labelled];

/** Those that may lie around such a log. They undo each line by itself, so they can take one piece at a time. */
export const lineWrappings: readonly Wrapping[] = [specialCharacters, ansibleLog, syslogEscapes];

/** The wrappings, the logs and the refusals of foreign formats. The first that recognises an input takes it. */
export const layers: readonly Wrapping[] = [
  gzip,
  refuseForeignFile,
  wideText,
  specialCharacters,
  ansibleLog,
  ansibleTree,
  ...headedLogs.map(asWrapping),
  checkmk,
  supportconfig,
  refuseForeignText,
  smbiosview,
  registry,
  hexRows,
  plainHex,
  base64,
  decimalBytes,
  quotedPrintable,
  html,
  syslogEscapes,
  asWrapping(labelled),
  linePrefixes,
  paddedLines,
];
