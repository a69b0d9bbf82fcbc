import process from "node:process";
import { defineConfig } from "vitest/config";

// Some tests run a compiler or npm. No test asserts a time. Files share their worker's modules, since most load
// the compiler and parse its libraries.
export default defineConfig({
  test: {
    chaiConfig: { truncateThreshold: 600 },
    include: ["{src,test}/**/*.test.ts"],
    // These try the lint rules on whole libraries and on other compilers, which only a full run has time for.
    exclude: process.env.FULL_SWEEP
      ? []
      : ["test/lint-census.test.ts", "test/lint-compilers.test.ts", "test/record/reports.test.ts"],
    isolate: false,
    maxWorkers: 2,
    testTimeout: 1_200_000,
    hookTimeout: 300_000,
  },
});
