import { defineConfig } from "vitest/config";

// Some tests run a compiler or npm. No test asserts a time.
export default defineConfig({
  test: { include: ["{src,test}/**/*.test.ts"], maxWorkers: 2, testTimeout: 300_000, hookTimeout: 300_000 },
});
