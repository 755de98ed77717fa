#!/usr/bin/env node
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { HELP, readArguments } from "./arguments.js";
import { boardDownloader } from "./board/download.js";
import { saveBoard } from "./board/save.js";
import { exportSite } from "./export.js";
import { serveSite } from "./server/serve.js";
import { UsageError } from "./usage-error.js";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));

function built(what, path) {
  const file = join(PACKAGE, "dist", path);
  if (existsSync(file)) return file;
  throw new UsageError(`the ${what} is not built. Run npm run build first.`);
}

const builtSite = () => dirname(built("site", "site/index.html"));

async function downloader() {
  const { readMarketFile } = await import(pathToFileURL(built("library", "lib/index.js")).href);
  return boardDownloader({ readMarketFile });
}

/** Each returns the text to print. */
const COMMANDS = {
  help: () => HELP,
  version: () => JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8")).version,
  async serve({ host, port, url, hasRelay }) {
    return serveSite(builtSite(), { host, port, url, download: hasRelay ? await downloader() : undefined });
  },
  export({ folder, url }) {
    exportSite(builtSite(), folder, url);
    const preview = url
      ? `Its preview tags point to ${url}`
      : "For a preview image in chats, export it with --url.";
    return `Wrote the site to ${folder}. It works from any static host and any sub-folder. ${preview}`;
  },
  async fetch({ file }) {
    await saveBoard(file, await downloader());
    return `Wrote TSETMC's option board to ${file}.`;
  },
};

try {
  const { command, ...settings } = readArguments(process.argv.slice(2), process.env);
  console.log(await COMMANDS[command](settings));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`ekhtiar: ${error.message}`);
  process.exitCode = 1;
}
