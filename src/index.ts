export type { MachineOptions } from "./input/live/machine.js";
export * from "./library/exports.js";
export { type DecodeFilesOptions, decodeFiles, type MachinesInOptions, machinesIn } from "./library/files.js";
export { machineFacts, readMachine } from "./library/this-machine.js";
