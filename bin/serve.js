import { createServer } from "node:http";
import sirv from "sirv";
import { Refusal } from "./refusal.js";

const HOST = "127.0.0.1";

function setHeaders(response, path) {
  // Files under assets/ are named after their content. The rest must be checked on each visit.
  const fixed = path.startsWith("/assets/");
  response.setHeader("Cache-Control", fixed ? "public, max-age=31536000, immutable" : "no-cache");
  response.setHeader("X-Content-Type-Options", "nosniff");
}

export function siteListener(folder) {
  return sirv(folder, { dev: true, etag: true, setHeaders });
}

function explain(error, port) {
  if (error.code === "EADDRINUSE") return new Refusal(`port ${port} is in use. Choose another with --port.`);
  if (error.code === "EACCES") return new Refusal(`port ${port} is not allowed. Choose another with --port.`);
  return error;
}

/** Resolves to the site's address once it is being served. */
export function serveSite(folder, port) {
  return new Promise((resolve, reject) => {
    const server = createServer(siteListener(folder));
    server.on("error", (error) => reject(explain(error, port)));
    server.listen(port, HOST, () => resolve(`http://${HOST}:${server.address().port}/`));
  });
}
