import { fstatSync, read } from "node:fs";
import { putBack } from "../../input/descriptors.js";
import { errorCode } from "../../input/system-errors.js";
import { isInShellPipeline } from "./shell-pipeline.js";

/**
 * What standard input offers where no input is named. `empty_pipe` is a pipe that closed without a byte and that no
 * shell made for us: cron, ssh and most libraries give one to every program that they start.
 */
export type Offer = "input" | "empty_pipe" | "nothing";

/** How many milliseconds standard input may be silent before the user is told that we wait for it. */
const longestSilence = 2000;

/** Reads the first byte without blocking, so that a timer can warn of a long wait. */
function firstByte(): Promise<Uint8Array> {
  const first = new Uint8Array(1);
  return new Promise((resolve) => {
    const attempt = () =>
      read(0, first, 0, 1, null, (error, count) => {
        if (errorCode(error) === "EAGAIN") setTimeout(attempt, 5);
        else resolve(first.subarray(0, error ? 0 : count));
      });
    attempt();
  });
}

/** A slow writer must work, so this waits for as long as it takes. `onSilence` is called once if that is long. */
export async function offerOfStandardInput(onSilence: () => void): Promise<Offer> {
  const stats = fstatSync(0);
  if (stats.isFile()) return "input";
  // `isFIFO` is always false on Windows, so this rules out the other kinds of file instead.
  if (stats.isCharacterDevice() || stats.isDirectory()) return "nothing";
  const timer = setTimeout(onSilence, longestSilence);
  const first = await firstByte();
  clearTimeout(timer);
  putBack(first);
  return first.length > 0 || isInShellPipeline() ? "input" : "empty_pipe";
}
