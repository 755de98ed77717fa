/** TSETMC refuses browsers on other origins, so the local server fetches its option board for them. */
const OPTION_BOARD = "https://cdn.tsetmc.com/api/Instrument/GetInstrumentOptionMarketWatch/0";
const LOOPBACK = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

function isFromTheApp({ method, headers }) {
  const otherSite = ["cross-site", "same-site"].includes(headers["sec-fetch-site"]);
  return method === "GET" && LOOPBACK.test(headers.host ?? "") && !otherSite;
}

/** Relays one fixed address. Nothing of the request is passed on, and no redirect is followed. */
export function relay({ address = OPTION_BOARD, timeoutMs = 20_000 } = {}) {
  return async (request, response) => {
    const answer = (status, body) =>
      response
        .writeHead(status, {
          "Content-Type": "text/plain; charset=utf-8",
          "Cache-Control": "no-store",
          "X-Content-Type-Options": "nosniff",
        })
        .end(body);
    if (!isFromTheApp(request)) return answer(403);
    try {
      const reply = await fetch(address, {
        redirect: "error",
        signal: AbortSignal.timeout(timeoutMs),
        headers: { "User-Agent": "Mozilla/5.0 (compatible; Ekhtiar)" },
      });
      return reply.ok ? answer(200, Buffer.from(await reply.arrayBuffer())) : answer(502);
    } catch (error) {
      return answer(error.name === "TimeoutError" ? 504 : 502);
    }
  };
}
