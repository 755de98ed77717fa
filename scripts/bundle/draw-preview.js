// Draws public/preview.png from preview.svg, in a browser, which shapes the Persian text in the app's font.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { chromium } from "@playwright/test";
import { launchOptions } from "../browser.js";

const font = createRequire(import.meta.url).resolve(
  "@fontsource-variable/vazirmatn/files/vazirmatn-arabic-wght-normal.woff2",
);
const style = `
  @font-face { font-family: Vazirmatn; font-weight: 100 900; src: url(data:font/woff2;base64,${readFileSync(font, "base64")}) }
  body { margin: 0 }`;

const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1200, height: 630 } });
await page.setContent(`<style>${style}</style>${readFileSync("scripts/bundle/preview.svg", "utf8")}`);
await page.evaluate(() => document.fonts.load("16px Vazirmatn", "ا"));
await page.screenshot({ path: "public/preview.png" });
await browser.close();
