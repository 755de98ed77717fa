import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { requestedUrl, withPreviewAt } from "../preview.js";
import { Resource } from "./resource.js";
import { sendError } from "./send-error.js";
import { configWithRelay, RELAY_PATH } from "./served-config.js";
import { staticFiles } from "./static-files.js";

// The home page differs by Host, which clients choose, so its copies need a bound.
const MAX_GENERATED = 32;

/** The decoded path of a request's target, or `undefined` if it is malformed. */
function pathOf({ url }) {
  try {
    return decodeURIComponent(new URL(url.startsWith("/") ? `http://localhost${url}` : url).pathname);
  } catch {
    return undefined;
  }
}

/** Makes the function that gives the same `Resource` for the same text, so that it is compressed once. */
function generatedResources() {
  const cache = new Map();
  return (text, type) => {
    const resource = cache.get(text) ?? new Resource(text, type);
    // A Map keeps insertion order, which puts the least recently used first.
    cache.delete(text);
    cache.set(text, resource);
    if (cache.size > MAX_GENERATED) cache.delete(cache.keys().next().value);
    return { resource };
  };
}

/**
 * Serves the built site in `folder`. `url` is its public address; without it, each request's own is taken.
 * `relayIsFeed` makes the app load the relay's board by itself.
 */
export function siteListener(folder, { relay, relayIsFeed = false, url } = {}) {
  const fileAt = staticFiles(folder);
  const generated = generatedResources();
  // A file is missing for a moment while the site is rebuilt.
  const textOf = (name) => readFile(join(folder, name), "utf8").catch(() => undefined);

  async function contentAt(path, request) {
    if (path === "/" || path === "/index.html") {
      const [page, site] = [await textOf("index.html"), url ?? requestedUrl(request)];
      if (page && site) return generated(withPreviewAt(page, site), "text/html; charset=utf-8");
    }
    if (path === "/config.json" && relay) {
      const config = configWithRelay((await textOf("config.json")) ?? "{}", { asFeed: relayIsFeed });
      if (config) return generated(config, "application/json");
    }
    return fileAt(path);
  }

  async function answer(request, response) {
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (relay && request.url === `/${RELAY_PATH}`) return relay(request, response);
    if (request.method !== "GET" && request.method !== "HEAD")
      return sendError(response.setHeader("Allow", "GET, HEAD"), 405);
    const path = pathOf(request);
    if (!path?.startsWith("/")) return sendError(response, 400);
    const content = await contentAt(path, request);
    if (!content) return sendError(response, 404);
    return content.resource.send(request, response, {
      // Files under assets/ are named after their content. The rest must be checked on each visit.
      "Cache-Control": path.startsWith("/assets/") ? "public, max-age=31536000, immutable" : "no-cache",
      ...(content.modified && { "Last-Modified": content.modified.toUTCString() }),
    });
  }

  return (request, response) =>
    answer(request, response).catch((error) => {
      console.error(error);
      if (response.headersSent) response.destroy();
      else sendError(response, 500);
    });
}
