#!/usr/bin/env node
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { exportSite } from "./export.js";
import { readSiteUrl } from "./preview.js";
import { relay } from "./relay.js";
import { serveSite, siteListener } from "./serve.js";
import { UsageError } from "./usage-error.js";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
const DEFAULT_PORT = "4173";
const HELP = `Ekhtiar: a Persian options simulator for the Tehran Stock Exchange and the Iran Mercantile Exchange.

Usage:
  ekhtiar [--port N]   Serve the app on 127.0.0.1
  ekhtiar export DIR   Write the site into a new or empty folder, for any static host

Options:
  -p, --port N         The port: PORT, or ${DEFAULT_PORT}, unless given; 0 takes a free one
      --url ADDRESS    The site's public address, which chats need to show its preview image
      --no-relay       Do not fetch the option board from TSETMC on the app's behalf
  -h, --help           Show this text
  -v, --version        Show the version`;

function readArguments() {
  const options = {
    port: { type: "string", short: "p" },
    url: { type: "string" },
    "no-relay": { type: "boolean" },
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "v" },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${error.message.split(/\.\s/)[0]}. See ekhtiar --help.`);
  }
}

function readPort(text) {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`the port must be a whole number from 0 to 65535, not "${text}".`);
}

function builtSite() {
  const site = join(PACKAGE, "dist", "site");
  if (existsSync(join(site, "index.html"))) return site;
  throw new UsageError("the site is not built. Run npm run build first.");
}

async function main() {
  const { values, positionals } = readArguments();
  const [command, ...folders] = positionals;
  if (values.help) return HELP;
  if (values.version) return JSON.parse(readFileSync(join(PACKAGE, "package.json"), "utf8")).version;
  const url = values.url === undefined ? undefined : readSiteUrl(values.url);
  if (command === undefined) {
    const port = readPort(values.port ?? (process.env.PORT || DEFAULT_PORT));
    const listener = siteListener(builtSite(), values["no-relay"] ? undefined : relay(), url);
    return `Ekhtiar is at ${await serveSite(listener, port)} (Ctrl+C stops it)`;
  }
  if (command !== "export") throw new UsageError(`there is no command "${command}". See ekhtiar --help.`);
  if (folders.length !== 1 || !folders[0])
    throw new UsageError("export takes one folder: ekhtiar export DIR");
  exportSite(builtSite(), folders[0], url);
  const preview = url
    ? `Its preview tags point to ${url}`
    : "For a preview image in chats, export it with --url.";
  return `Wrote the site to ${folders[0]}. It works from any static host and any sub-folder. ${preview}`;
}

try {
  console.log(await main());
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`ekhtiar: ${error.message}`);
  process.exitCode = 1;
}
