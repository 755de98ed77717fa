import type { IncomingMessage, ServerResponse } from "node:http";
import { gzipSync } from "node:zlib";
import { serve } from "../../e2e/support/servers.ts";
import {
  delimited,
  FLAT_ROWS,
  optionBoard,
  optionBoardRecords,
} from "../../src/formats/market/testing/files.ts";

export type Reply = (response: ServerResponse) => void;

/** A board of twelve contracts for each copy. Boards at different prices differ. */
export const boardAt = (price: number, copies = 1): string =>
  optionBoard(Array(copies).fill(optionBoardRecords("اهرم", price)).flat());

export const BOARD = boardAt(16570);

/** A whole reply, gzipped as a CDN sends it. */
export const whole =
  (body: string | Buffer, type = "application/json"): Reply =>
  (response) =>
    response.writeHead(200, { "content-type": type, "content-encoding": "gzip" }).end(gzipSync(body));

const status =
  (code: number): Reply =>
  (response) =>
    response.writeHead(code, { location: "/other" }).end(BOARD);

/** Ways in which the exchange fails, each with the cause that the user is told. */
export const FAILURES: [name: string, reply: Reply, cause: string][] = [
  ["a redirect", status(302), "status 302"],
  ["a refusal", status(403), "status 403"],
  ["a server error", status(500), "status 500"],
  ["a closed connection", (response) => response.destroy(), "cannot reach TSETMC"],
  ["an error page with status 200", whole("<!doctype html><h1>Blocked</h1>", "text/html"), "a web page"],
  ["an empty body", whole(""), "was empty"],
  ["an empty list", whole(optionBoard([])), "no readable option contracts"],
  ["an error in JSON", whole('{"message":"Too many requests"}'), "no readable option contracts"],
  ["a table", whole(delimited(FLAT_ROWS)), "is not JSON"],
  ["a small body that unpacks to 21 MB", whole(Buffer.alloc(21 * 2 ** 20, " ")), "over 20 MB"],
];

/** Failures that begin as a board does, so that they show only at the end. */
export const LATE_FAILURES: typeof FAILURES = [
  ["cut-off JSON", whole(BOARD.slice(0, -200)), "cut off"],
  ["records without contracts", whole(optionBoard([{ id: 1 }])), "no readable option contracts"],
  [
    "a connection that breaks mid-body",
    (response) => response.write(BOARD.slice(0, 500), () => response.destroy()),
    "broke off",
  ],
];

/** Stands in for TSETMC, on loopback. A test sets `reply` as it goes. */
export async function mockExchange(reply = whole(BOARD)) {
  const requests: IncomingMessage[] = [];
  const { url, close } = await serve((request, response) => {
    requests.push(request);
    exchange.reply(response);
  });
  const exchange = {
    address: `${url}board`,
    /** For `node --import`, to point the real command here. */
    preload: new URL(`fetch-from-mock.js?mock=${url}board`, import.meta.url).href,
    close,
    requests,
    reply,
    /** Leaves the next request unanswered, and resolves to its response. */
    hold: () =>
      new Promise<ServerResponse>((resolve) => {
        exchange.reply = resolve;
      }),
  };
  return exchange;
}
