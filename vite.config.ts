import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { BROWSERS } from "./scripts/build/browsers.ts";
import { sizeBudgets } from "./scripts/build/budgets.ts";

const FIRST_SCREEN = /src\/(main\.tsx|screens\/build\/index\.ts|locales\/fa\/(common|build|errors|terms)\b)/;
const SCREEN_KB = { expiry: 110, account: 110, market: 80, learn: 160, rules: 40, embedding: 20 };

export default defineConfig({
  base: "./",
  cacheDir: ".cache/vite",
  plugins: [
    react(),
    sizeBudgets([
      { name: "first screen", kB: 280, modules: FIRST_SCREEN },
      ...Object.entries(SCREEN_KB).map(([screen, kB]) => ({
        name: `then ${screen}`,
        kB,
        modules: new RegExp(`src/screens/${screen}/index\\.ts`),
        after: FIRST_SCREEN,
      })),
    ]),
  ],
  build: {
    outDir: "dist/site",
    target: BROWSERS,
    reportCompressedSize: false,
    chunkSizeWarningLimit: Infinity,
  },
});
