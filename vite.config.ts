import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { BROWSERS } from "./scripts/build/browsers.ts";
import { sizeBudgets } from "./scripts/build/budgets.ts";
import { embedScript } from "./scripts/build/embed-script.ts";
import { fileList } from "./scripts/build/file-list.ts";
import { fontFaces, fontLicence } from "./scripts/build/font-faces.ts";
import { serviceWorker } from "./scripts/build/offline.ts";
import { siteHead } from "./scripts/build/policy.ts";
import { viewportUnits } from "./scripts/build/viewport-units.ts";

const FIRST_SCREEN =
  /src\/(main\.tsx|screens\/build\/index\.ts|ui\/chart\/axes\.tsx|locales\/fa\/(common|build)\.json)/;
const SCREEN_KB = { expiry: 100, account: 95, market: 40, learn: 20, rules: 15, embedding: 10 };

export default defineConfig({
  base: "./",
  cacheDir: ".cache/vite",
  plugins: [
    react(),
    fontFaces(),
    fontLicence(),
    siteHead(),
    embedScript(),
    fileList(),
    serviceWorker(),
    sizeBudgets([
      { name: "first screen", kB: 280, modules: FIRST_SCREEN },
      { name: "widget", kB: 285, modules: /src\/(app\/widget\/main|ui\/chart\/axes)\.tsx/ },
      ...Object.entries(SCREEN_KB).map(([screen, kB]) => ({
        name: `then ${screen}`,
        kB,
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
    // The policy allows fonts from the site only, not as data URLs.
    assetsInlineLimit: 0,
    license: { fileName: "licences.md" },
    reportCompressedSize: false,
    chunkSizeWarningLimit: Infinity,
  },
});
