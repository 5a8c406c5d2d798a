import { closeSync, openSync, rmSync, writeFileSync } from "node:fs";
import { errorCode, plainMessage } from "../../input/system-errors.js";
import type { Snapshot } from "../../machine/snapshot.js";
import type { WriteOptions } from "../../machine/table-to-save.js";
import { visible } from "../../output/escapes.js";
import { writeDumpFile } from "../../table/dump-file.js";
import { InputError } from "../../table/errors.js";
import type { Table } from "../../table/table.js";
import { parseVersion } from "../../table/version.js";
import { editText, tableToSave } from "../../write/table.js";
import type { MachineHandler, Settings, Sink } from "../run/machine-handler.js";
import { exit, UsageError } from "../terminal/exit-codes.js";
import { preambleOf } from "./text-preamble.js";

/** For its owner alone, since a table holds serial numbers. */
function createFile(path: string, bytes: Uint8Array): void {
  const descriptor = openSync(path, "wx", 0o600);
  try {
    writeFileSync(descriptor, bytes, { flush: true });
    closeSync(descriptor);
  } catch (error) {
    rmSync(path, { force: true });
    throw error;
  }
}

function failureText(error: unknown): string {
  if (errorCode(error) === "EEXIST") return "already exists, and is never overwritten";
  return `cannot be written: ${plainMessage(error)}`;
}

/** dmidecode's lines, one for the entry point and one for the table. */
function progressText(path: string, { entryPoint, bytes }: Table, hasEntryPoint: boolean): string {
  const lengths = hasEntryPoint ? [entryPoint?.bytes.length ?? 0x18, bytes.length] : [bytes.length];
  return lengths.map((length) => `# Writing ${length} bytes to ${visible(path)}.\n`).join("");
}

/** For `--dump-bin` and for `--dump-table`. The path `-` is standard output. */
export function dumpHandler(path: string, { flags, terminal }: Settings): MachineHandler {
  if (path === "-" && terminal)
    throw new UsageError("A table is binary, and is not written to a terminal\nName a file, or redirect the output");
  const hasEntryPoint = flags["dump-bin"] !== undefined;
  const options: WriteOptions = { quirks: !flags["no-quirks"], version: parseVersion(flags["smbios-version"] ?? "") };

  function save(snapshot: Snapshot, sink: Sink, name: string): void {
    const { table, edits, warnings } = tableToSave(snapshot, options);
    const bytes = hasEntryPoint ? writeDumpFile(table) : table.bytes;
    if (path === "-") sink.print(bytes);
    else createFile(path, bytes);
    const guesses = table.problems.filter(({ code }) => hasEntryPoint && code === "assumed_version");
    const messages = [...edits.map(editText), ...warnings, ...guesses.map(({ message }) => message)];
    for (const message of messages) sink.warn(`${name}: ${message}`);
    if (flags.format === "text" && !flags.quiet && path !== "-")
      sink.print(preambleOf(snapshot, false) + progressText(path, table, hasEntryPoint));
  }

  // Nothing is written before it is known that there is only one machine.
  const machines: { snapshot: Snapshot; name: string }[] = [];
  return {
    each: (snapshot, _, name) => machines.push({ snapshot, name }),
    end(sink) {
      const [first, second] = machines;
      if (!first) return;
      try {
        if (second)
          throw new InputError("several_reports", `is one of ${machines.length} machines; a table is written from one`);
        save(first.snapshot, sink, first.name);
      } catch (error) {
        // A refusal is reported here because `name` is redacted, while saved JSON names its machine.
        if (error instanceof InputError) sink.warn(`${first.name}: ${error.message}`);
        else if (errorCode(error)) sink.warn(`${path}: ${failureText(error)}`);
        else throw error;
        sink.fail(exit.unreadable);
      }
    },
  };
}
