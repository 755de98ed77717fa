import { defineConfig } from "vite";
import manifest from "../../package.json" with { type: "json" };
import { BROWSERS } from "./browsers.ts";
import { sizeBudgets } from "./budgets.ts";

export default defineConfig({
  publicDir: false,
  plugins: [sizeBudgets([{ name: "library", kB: 112, modules: /src\/index\.ts/ }])],
  build: {
    outDir: "dist/lib",
    target: BROWSERS,
    minify: false,
    lib: { entry: "src/index.ts", formats: ["es"], fileName: "index" },
    // Only declared dependencies stay external. Compiler helpers are bundled.
    rolldownOptions: {
      external: Object.keys(manifest.dependencies).map((name) => new RegExp(`^${name}(/|$)`)),
    },
  },
});
