import { existsSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { BROWSERS } from "./scripts/build/browsers.ts";
import { sizeBudgets } from "./scripts/build/budgets.ts";
import { embedScript } from "./scripts/build/embed-script.ts";
import { fileList } from "./scripts/build/file-list.ts";
import { fontFaces } from "./scripts/build/font-faces.ts";
import { serviceWorker } from "./scripts/build/offline.ts";
import { siteHead } from "./scripts/build/policy.ts";
import { viewportUnits } from "./scripts/build/viewport-units.ts";

const FIRST_SCREEN =
  /src\/(main\.tsx|screens\/build\/index\.ts|ui\/chart\/axes\.tsx|locales\/fa\/(common|build)\.json)/;
const SCREEN_KB = { expiry: 110, account: 110, market: 80, learn: 160, rules: 40, embedding: 20 };
const SCREENS = Object.keys(SCREEN_KB).filter((screen) => existsSync(`src/screens/${screen}/index.ts`));

export default defineConfig({
  base: "./",
  cacheDir: ".cache/vite",
  plugins: [
    react(),
    fontFaces(),
    siteHead(),
    embedScript(),
    fileList(),
    serviceWorker(),
    sizeBudgets([
      { name: "first screen", kB: 280, modules: FIRST_SCREEN },
      { name: "widget", kB: 285, modules: /src\/(app\/widget\/main|ui\/chart\/axes)\.tsx/ },
      ...SCREENS.map((screen) => ({
        name: `then ${screen}`,
        kB: SCREEN_KB[screen],
        modules: new RegExp(`src/screens/${screen}/index\\.ts`),
        after: FIRST_SCREEN,
      })),
    ]),
  ],
  css: { postcss: { plugins: [viewportUnits] } },
  build: {
    outDir: "dist/site",
    rolldownOptions: { input: ["index.html", "widget.html"] },
    target: BROWSERS,
    // The policy allows fonts and images from the site only, not as data URLs.
    assetsInlineLimit: 0,
    license: { fileName: "licences.md" },
    reportCompressedSize: false,
    chunkSizeWarningLimit: Infinity,
  },
});
