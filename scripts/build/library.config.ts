import { isAbsolute } from "node:path";
import { defineConfig } from "vite";
import { BROWSERS } from "./browsers.ts";
import { sizeBudgets } from "./budgets.ts";

export default defineConfig({
  publicDir: false,
  plugins: [sizeBudgets([{ name: "library", kB: 80, modules: /src\/index\.ts/ }])],
  build: {
    outDir: "dist/lib",
    target: BROWSERS,
    minify: false,
    lib: { entry: "src/index.ts", formats: ["es"], fileName: "index" },
    rolldownOptions: { external: (id) => !id.startsWith(".") && !isAbsolute(id) },
  },
});
