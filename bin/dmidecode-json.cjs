#!/usr/bin/env node
// CommonJS, since starting Node's loader of ES modules takes longer than decoding a table.
require("../dist/command/loader.cjs");
