import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.js";

const port = Number(process.env.PORT ?? 4183);
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: process.env.CI ? 2 : 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    baseURL,
    launchOptions: launchOptions(),
    viewport: { width: 1440, height: 900 },
    locale: "fa-IR",
    timezoneId: "Asia/Tehran",
    // Every test would otherwise download the whole site; those about working offline allow it.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
  },
  webServer: { command: `node bin/ekhtiar.js --no-relay --port ${port}`, url: baseURL },
});
