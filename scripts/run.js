import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const CACHE = join(ROOT, ".cache");

/** Runs a program in the project, showing its output, and says whether it succeeded. */
export function succeeds(command, args) {
  // On Windows npm and npx are batch files, which only a shell can start.
  const shell = process.platform === "win32";
  return spawnSync(command, args, { cwd: ROOT, stdio: "inherit", shell }).status === 0;
}
