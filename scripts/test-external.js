// Runs the tests that read outside material, from the folder given.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { succeeds } from "./run.js";

const [folder, ...filters] = process.argv.slice(2);
const material = resolve(process.env.INIT_CWD ?? ".", folder ?? "");
if (!folder || !["market", "oracles"].every((part) => existsSync(join(material, part)))) {
  console.error("Usage: npm run test:external -- FOLDER, where FOLDER holds market/ and oracles/");
  process.exit(1);
}
process.env.EKHTIAR_SHARED = material;
process.exit(succeeds("npx", ["vitest", "run", ...filters]) ? 0 : 1);
