import { defineConfig } from "vitest/config";

const shared = {
  testTimeout: 180_000,
  hookTimeout: 600_000,
  // A test fails if it asserts nothing, as one would that loops over the results of an input that was refused.
  expect: { requireAssertions: true },
  // The bundle of the library is run as it is.
  server: { deps: { external: [/\/dist\/(index|browser)\b/] } },
};

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...shared,
          name: "unit",
          isolate: false,
          include: ["test/**/*.test.js"],
          exclude: ["test/peers/**", "test/packaged/**", "test/stress/**"],
        },
      },
      { test: { ...shared, name: "stress", include: ["test/stress/*.test.js"] } },
      { test: { ...shared, name: "peers", include: ["test/peers/*.test.js"] } },
      { test: { ...shared, name: "packaged", testTimeout: 900_000, include: ["test/packaged/*.test.js"] } },
    ],
  },
});
