import { createTask as createDecodeTask } from "./commands/decode.js";
import type { Settings, Task } from "./task.js";

/** Decoding is what most runs do. The code of the other commands is loaded only when they run. */
export async function createTask(settings: Settings): Promise<Task> {
  if (settings.command === "facts") return (await import("./commands/facts.js")).createTask(settings);
  if (settings.command === "check") return (await import("./commands/check.js")).createTask(settings);
  return createDecodeTask(settings);
}
