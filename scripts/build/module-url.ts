/** Stands in for `import.meta.url`, which CommonJS lacks. yargs asks for it to find translations that we do not use. */
export const moduleUrl = `file:///${encodeURI(process.execPath.replaceAll("\\", "/").replace(/^\//, ""))}`;
