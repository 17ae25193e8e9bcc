import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globalSetup: "test/harness/global-setup.ts",
    include: ["test/**/*.test.ts"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
  },
});
