import { defineConfig } from "vitest/config";

// Many tests start the built command, which takes a while on a busy machine.
const testTimeout = 120_000;

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", testTimeout, include: ["test/**/*.test.js"], exclude: ["test/peers/**"] } },
      { test: { name: "peers", testTimeout, include: ["test/peers/**/*.test.js"] } },
    ],
  },
});
