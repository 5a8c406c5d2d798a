import { main } from "./main.js";

// The same script runs in the worker threads of a large run. Asking node:worker_threads would slow every start.
if (process.argv[2] === "--worker-thread" && !process.getBuiltinModule("node:worker_threads").isMainThread) {
  void import("./fleet/worker.js").then(({ serve }) => serve());
} else {
  void main(process.argv.slice(2)).then((code) => {
    process.exitCode = code;
  });
}
