import { once } from "node:events";
import { createServer, type RequestListener, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import sirv from "sirv";

export interface Served {
  /** On loopback and a free port, with a closing slash. */
  url: string;
  close(): void;
}

const TYPES: Record<string, string> = {
  "": "text/html",
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

export async function serve(listener: RequestListener): Promise<Served> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** A plain static host, which reads the folder anew on each request. */
export function serveFolder(folder: string, headers: Record<string, string> = {}): Promise<Served> {
  const setHeaders = (response: ServerResponse) => response.setHeaders(new Map(Object.entries(headers)));
  return serve(sirv(folder, { dev: true, setHeaders }));
}

/** Serves texts by path, such as `/` or `/host.js`. A test may change `files` as it goes. */
export function serveFiles(
  files: Record<string, string | Uint8Array>,
  headers: Record<string, string> = {},
): Promise<Served> {
  return serve((request, response) => {
    const path = new URL(request.url ?? "/", "http://127.0.0.1").pathname;
    const body = files[path];
    const missing = path === "/favicon.ico" ? 204 : 404;
    const type = `${TYPES[extname(path)] ?? "text/plain"}; charset=utf-8`;
    response.writeHead(body === undefined ? missing : 200, { "content-type": type, ...headers }).end(body);
  });
}
