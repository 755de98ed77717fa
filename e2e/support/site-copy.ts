import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base } from "./index.ts";
import { serveFolder } from "./servers.ts";

interface SiteCopy {
  /** In a sub-folder of its host. */
  url: string;
  write(file: string, text: string): void;
  /** Replaces the files with a release in which every script has a new name. */
  deploy(): void;
  /** Takes the host off the network. */
  stop(): void;
}

function deploy(folder: string): void {
  const renamed = (text: string): string => text.replace(/(-[\w-]{8})\.js\b/g, "$1-next.js");
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!/\.(js|html|json)$/.test(file)) continue;
    const text = readFileSync(join(folder, file), "utf8");
    rmSync(join(folder, file));
    writeFileSync(join(folder, renamed(file)), renamed(text).replace(/(revision"?:")/g, "$1next"));
  }
}

/** `site` is a copy of the built site that a test may change, served with `siteHeaders`. */
export const test = base.extend<{ site: SiteCopy; siteHeaders: Record<string, string> }>({
  siteHeaders: [{}, { option: true }],
  site: async ({ context, guard, siteHeaders }, use) => {
    const root = mkdtempSync(join(tmpdir(), "ekhtiar-site-"));
    const folder = join(root, "options");
    cpSync("dist/site", folder, { recursive: true });
    const host = await serveFolder(root, siteHeaders);
    guard.allowOrigin(host.url);
    await use({
      url: `${host.url}options/`,
      write: (file, text) => writeFileSync(join(folder, file), text),
      deploy: () => deploy(folder),
      stop: host.close,
    });
    for (const page of context.pages()) await page.close();
    host.close();
    rmSync(root, { recursive: true });
  },
});
