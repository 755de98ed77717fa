import { cpSync, existsSync, readdirSync, statSync } from "node:fs";
import { Refusal } from "./refusal.js";

export function exportSite(site, folder) {
  if (existsSync(folder)) {
    if (!statSync(folder).isDirectory()) throw new Refusal(`${folder} is a file, not a folder.`);
    if (readdirSync(folder).length > 0) {
      throw new Refusal(`${folder} is not empty. Name a new or empty folder; nothing was written.`);
    }
  }
  try {
    cpSync(site, folder, { recursive: true });
  } catch (error) {
    throw new Refusal(`cannot write to ${folder} (${error.code}).`);
  }
}
