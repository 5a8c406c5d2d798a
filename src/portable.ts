import { openBytes } from "./input/detect.js";
import { libraryOver } from "./library.js";

// The entry for browsers: index.ts without gzip and without this machine.

export * from "./exports.js";

export const { check, decode, decodeAll, facts, visit } = libraryOver(openBytes);
