import { parentPort, workerData } from "node:worker_threads";
import type { Settings } from "../task.js";
import { createTask } from "../tasks.js";
import { type Batch, performBatch } from "./batch.js";

/** The life of a worker thread: it answers each batch, in the order in which they come. */
export async function serve(): Promise<void> {
  const settings: Settings = workerData.settings;
  const task = await createTask(settings);
  parentPort?.on("message", (batch: Batch) => {
    const result = performBatch(task, settings, batch);
    parentPort?.postMessage(result, [result.output.buffer]);
  });
  parentPort?.postMessage("ready");
}
