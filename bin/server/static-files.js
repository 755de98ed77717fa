import { readFile, realpath, stat } from "node:fs/promises";
import { join } from "node:path";
import { lookup } from "mrmime";
import { Resource } from "./resource.js";

// Hidden files and parent folders, and what Windows reads as a separator, a drive or a stream.
const FORBIDDEN = /\/\.|[\\:\0]/;

function typeOf(file) {
  const type = lookup(file) ?? "application/octet-stream";
  return type.startsWith("text/") ? `${type}; charset=utf-8` : type;
}

async function findFile(folder, path) {
  for (const candidate of [path, `${path}/index.html`, `${path}.html`]) {
    try {
      const file = await realpath(join(folder, candidate));
      const stats = await stat(file, { bigint: true });
      if (stats.isFile()) return { file, stats };
    } catch {
      // Missing, unreadable or too long a name: try the next.
    }
  }
  return undefined;
}

/**
 * Makes the function that gives `{ resource, modified }` for a decoded URL path, or `undefined`. A file is
 * read again only when it changes on disk.
 */
export function staticFiles(folder) {
  // Keyed by real path, so that the many spellings of one path share an entry.
  const cache = new Map();
  return async (path) => {
    const found = FORBIDDEN.test(path) ? undefined : await findFile(folder, path);
    if (!found) return undefined;
    const { file, stats } = found;
    const version = `${stats.ino}:${stats.size}:${stats.mtimeNs}:${stats.ctimeNs}`;
    if (cache.get(file)?.version !== version) {
      cache.set(file, {
        version,
        resource: readFile(file).then((bytes) => new Resource(bytes, typeOf(file))),
      });
    }
    try {
      return { resource: await cache.get(file).resource, modified: stats.mtime };
    } catch {
      cache.delete(file);
      return undefined;
    }
  };
}
