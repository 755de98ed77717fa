import { defineConfig } from "@playwright/test";
import tests from "../playwright.config.ts";

// Playwright runs the Node benches too: unlike Vitest it leaves imports as they are, so calls cost
// what they cost in the product.
export default defineConfig({
  ...tests,
  testDir: ".",
  testMatch: "*.bench.ts",
  outputDir: "../test-results",
  workers: 1,
  timeout: 600_000,
  reporter: "./support/reporter.ts",
  webServer: { ...tests.webServer, cwd: ".." },
});
