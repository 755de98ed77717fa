import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withPreviewAt } from "./preview.js";
import { UsageError } from "./usage-error.js";

export function exportSite(site, folder, url) {
  if (existsSync(folder)) {
    if (!statSync(folder).isDirectory()) throw new UsageError(`${folder} is a file, not a folder.`);
    if (readdirSync(folder).length > 0) {
      throw new UsageError(`${folder} is not empty. Name a new or empty folder; nothing was written.`);
    }
  }
  try {
    cpSync(site, folder, { recursive: true });
    const page = join(folder, "index.html");
    if (url) writeFileSync(page, withPreviewAt(readFileSync(page, "utf8"), url));
  } catch (error) {
    throw new UsageError(`cannot write to ${folder} (${error.code}).`);
  }
}
