import { cpSync, existsSync, readdirSync, statSync } from "node:fs";
import { UsageError } from "./usage-error.js";

export function exportSite(site, folder) {
  if (existsSync(folder)) {
    if (!statSync(folder).isDirectory()) throw new UsageError(`${folder} is a file, not a folder.`);
    if (readdirSync(folder).length > 0) {
      throw new UsageError(`${folder} is not empty. Name a new or empty folder; nothing was written.`);
    }
  }
  try {
    cpSync(site, folder, { recursive: true });
  } catch (error) {
    throw new UsageError(`cannot write to ${folder} (${error.code}).`);
  }
}
