import { systemClock } from "../board/clock.js";
import { BOARD_TYPE, BoardCache } from "./board-cache.js";
import { encodingFor, encodingHeaders } from "./compression.js";
import { relayGuard } from "./relay-guard.js";
import { sendError } from "./send-error.js";

/** Counted in whole seconds throughout, so that Age is always Date less Last-Modified. */
function ageHeaders(fetchedAt, now) {
  const [then, date] = [Math.min(fetchedAt, now), now].map((ms) => Math.floor(ms / 1000));
  const httpDate = (seconds) => new Date(seconds * 1000).toUTCString();
  return { Date: httpDate(date), "Last-Modified": httpDate(then), Age: date - then };
}

/**
 * Serves TSETMC's option board, which browsers on other origins may not read. `download` is given nothing of
 * the request. `onFailure` hears of a failed download, unless the one before failed in the same way.
 */
export function relay({ download, refusal = relayGuard(), clock = systemClock, onFailure }) {
  const cache = new BoardCache({ download, clock, onFailure });
  return async (request, response) => {
    const reason = refusal(request);
    if (reason) return sendError(response, 403, reason);
    // HTTP/1.0, which some proxies speak, has no chunks: a broken stream would look like a whole reply.
    const canStream = request.method === "GET" && request.httpVersion === "1.1";
    const { failure, resource, stream, fetchedAt, stale } = await cache.get({ canStream });
    if (failure) return sendError(response, failure.timedOut ? 504 : 502, failure.message);
    const headers = {
      ...ageHeaders(fetchedAt, clock.now()),
      ...(stale && { "Ekhtiar-Stale": "1" }),
      "Cache-Control": "no-store",
      "Cross-Origin-Resource-Policy": "same-origin",
    };
    if (resource) return resource.send(request, response, headers);
    const encoding = encodingFor(request);
    response.writeHead(200, {
      ...headers,
      ...encodingHeaders(encoding),
      "Content-Type": BOARD_TYPE,
      Vary: "Accept-Encoding",
      // Asks nginx to pass the bytes on as they come.
      "X-Accel-Buffering": "no",
    });
    stream.in(encoding).add(response);
  };
}
