// Installs the locked packages unless they are there already. It imports nothing that needs installing.
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, succeeds } from "./run.js";

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), "utf8"));

function isInstalled([folder, { version, optional }]) {
  if (!existsSync(join(ROOT, folder, "package.json"))) return optional === true;
  return readJson(folder, "package.json").version === version;
}

// `npm ci` empties the folder first, which must not happen to one that is linked from elsewhere.
const isLinked = lstatSync(join(ROOT, "node_modules"), { throwIfNoEntry: false })?.isSymbolicLink();

if (!isLinked && !Object.entries(readJson("package-lock.json").packages).every(isInstalled)) {
  console.log("Installing the project's packages…");
  // No package needs a script, and the project's own would build what the caller is about to build.
  if (!succeeds("npm", ["ci", "--include=dev", "--ignore-scripts"])) process.exit(1);
}
