import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { BROWSERS } from "./scripts/bundle/browsers.ts";
import { sizeBudgets } from "./scripts/bundle/budgets.ts";
import { embedScript } from "./scripts/bundle/embed-script.ts";
import { fileList } from "./scripts/bundle/file-list.ts";
import { fontFaces, fontLicence } from "./scripts/bundle/font-faces.ts";
import { serviceWorker } from "./scripts/bundle/offline.ts";
import { siteHead } from "./scripts/bundle/policy.ts";
import { previewImage } from "./scripts/bundle/preview.ts";
import { viewportUnits } from "./scripts/bundle/viewport-units.ts";

const FIRST_SCREEN =
  /src\/(main\.tsx|screens\/builder\/index\.ts|ui\/chart\/axes\.tsx|locales\/fa\/(common|build)\.json)/;
const SCREEN_KB = { expiry: 105, account: 100, market: 40, learn: 20, rules: 15, embedding: 10 };

export default defineConfig({
  base: "./",
  cacheDir: ".cache/vite",
  plugins: [
    react(),
    fontFaces(),
    fontLicence(),
    siteHead(),
    previewImage(),
    embedScript(),
    fileList(),
    serviceWorker(),
    sizeBudgets([
      { name: "first screen", kB: 283, modules: FIRST_SCREEN },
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
