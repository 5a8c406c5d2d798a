// Runs the built command again and again in one thread, since starting a process takes longer than most tests do.
import fs from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { workerData } from "node:worker_threads";

const { port, finished, bin } = workerData;
const require = createRequire(import.meta.url);
const source = fs.readFileSync(new URL("../../dist/dmidecode-json.cjs", import.meta.url), "utf8");
const command = compileFunction(source.replace("#!", "//"), ["require", "process"]);

/** Node's file functions, with files of the test in place of the three standard streams. */
function redirected(descriptors) {
  const redirect = (name) => [name, (descriptor, ...rest) => fs[name](descriptors[descriptor] ?? descriptor, ...rest)];
  return { ...fs, ...Object.fromEntries(["fstatSync", "readSync", "writeSync"].map(redirect)) };
}

port.on("message", ({ args, descriptors }) => {
  const files = redirected(descriptors);
  const load = (name) => (name.replace("node:", "") === "fs" ? files : require(name));
  function exit(status) {
    port.postMessage(status);
    Atomics.store(finished, 0, 1);
    Atomics.notify(finished, 0);
  }
  const own = { argv: [process.execPath, bin, ...args], env: { ...process.env }, exit, getBuiltinModule: load };
  command(load, new Proxy(process, { get: (real, key) => own[key] ?? real[key] }));
});
