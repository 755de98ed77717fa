import { STATUS_CODES } from "node:http";

export function sendError(response, status, reason = STATUS_CODES[status]) {
  response
    .writeHead(status, { "Content-Type": "text/plain; charset=utf-8", "Cache-Control": "no-store" })
    .end(`${reason}\n`);
}
