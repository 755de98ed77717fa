import { defineConfig } from "vitest/config";

export default defineConfig({
  cacheDir: ".cache/vitest",
  test: {
    include: process.env.EKHTIAR_SHARED ? ["external/*.test.ts"] : ["{src,scripts,bin}/**/*.test.{ts,tsx}"],
    setupFiles: ["src/testing/setup.ts"],
    testTimeout: 120_000,
    maxWorkers: "100%",
  },
});
