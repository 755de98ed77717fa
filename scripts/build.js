// Builds the site and its one-file copy into dist/site, and the library into dist/lib. Name parts to build only those.
import { build } from "vite";
import { succeeds } from "./run.js";

const bundle = (configFile) => build({ configFile, logLevel: "warn" });

const PARTS = {
  site: () => bundle("vite.config.ts"),
  "one-file": () => bundle("scripts/bundle/one-file.config.ts"),
  async library() {
    await bundle("scripts/bundle/library.config.ts");
    if (!succeeds("npx", ["tsc", "-p", "scripts/bundle"])) process.exit(1);
  },
};

const named = process.argv.slice(2);
for (const [name, make] of Object.entries(PARTS)) {
  if (named.length === 0 || named.includes(name)) await make();
}
