// The tests that need more than Node and a Rust toolchain: real editors, and installs from real packages.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globalSetup: "test/harness/global-setup.ts",
    include: ["test/editors/*.e2e.ts"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    fileParallelism: false,
  },
});
