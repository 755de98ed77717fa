import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { requestedUrl, withPreviewAt } from "./preview.js";
import { UsageError } from "./usage-error.js";

const HOST = "127.0.0.1";
const RELAY = "relay/option-board";

function setHeaders(response, path) {
  // Files under assets/ are named after their content. The rest must be checked on each visit.
  const fixed = path.startsWith("/assets/");
  response.setHeader("Cache-Control", fixed ? "public, max-age=31536000, immutable" : "no-cache");
  response.setHeader("X-Content-Type-Options", "nosniff");
}

/** The site's config with the relay's path added. Invalid JSON is left for the app to report. */
function configWithRelay(folder) {
  try {
    return JSON.stringify({ ...JSON.parse(readFileSync(join(folder, "config.json"), "utf8")), relay: RELAY });
  } catch {
    return undefined;
  }
}

/** The home page with its preview image at `url`. It is missing for a moment while the site is rebuilt. */
function homePage(folder, url) {
  try {
    return withPreviewAt(readFileSync(join(folder, "index.html"), "utf8"), url);
  } catch {
    return undefined;
  }
}

/** `url` is the site's public address. Without it, each request's own is taken. */
export function siteListener(folder, relay, url) {
  const files = sirv(folder, { dev: true, etag: true, setHeaders });
  return (request, response) => {
    const site = /^\/(index\.html)?(\?|$)/.test(request.url) && (url ?? requestedUrl(request));
    const page = site && homePage(folder, site);
    if (page) {
      setHeaders(response, "/");
      return response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" }).end(page);
    }
    if (!relay) return files(request, response);
    if (request.url === `/${RELAY}`) return relay(request, response);
    const config = request.url === "/config.json" && configWithRelay(folder);
    if (!config) return files(request, response);
    response.writeHead(200, { "Content-Type": "application/json", "Cache-Control": "no-cache" }).end(config);
  };
}

function explain(error, port) {
  if (error.code === "EADDRINUSE")
    return new UsageError(`port ${port} is in use. Choose another with --port.`);
  if (error.code === "EACCES")
    return new UsageError(`port ${port} is not allowed. Choose another with --port.`);
  return error;
}

/** Resolves to the site's address once it is being served. */
export function serveSite(listener, port) {
  return new Promise((resolve, reject) => {
    const server = createServer(listener);
    server.on("error", (error) => reject(explain(error, port)));
    server.listen(port, HOST, () => resolve(`http://${HOST}:${server.address().port}/`));
  });
}
