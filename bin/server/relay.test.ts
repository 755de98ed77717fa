import { once } from "node:events";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { serve } from "../../e2e/support/servers.ts";
import { readMarketFile } from "../../src/index.ts";
import { boardDownloader } from "../board/download.js";
import { get, open, sendRaw } from "../testing/client.ts";
import { folderWith } from "../testing/folder.ts";
import { mockClock } from "../testing/mock-clock.ts";
import { BOARD, boardAt, FAILURES, LATE_FAILURES, mockExchange, whole } from "../testing/mock-exchange.ts";
import { relay } from "./relay.js";
import { siteListener } from "./site.js";

const NEWER = boardAt(17000);
const [HEAD, TAIL] = [BOARD.slice(0, 1000), BOARD.slice(1000)];

async function relaying() {
  const [exchange, clock, onFailure] = [await mockExchange(), mockClock(), vi.fn()];
  const download = boardDownloader({ readMarketFile, address: exchange.address, clock });
  const listener = vi.fn(siteListener(folderWith(), { relay: relay({ download, clock, onFailure }) }));
  const site = await serve(listener);
  onTestFinished(() => {
    exchange.close();
    site.close();
  });
  const arrived = (count: number) =>
    vi.waitFor(() => expect(listener).toHaveBeenCalledTimes(count), { timeout: 100_000 });
  return { exchange, clock, onFailure, listener, arrived, url: `${site.url}relay/option-board` };
}

/** A relay that holds BOARD, and is due to ask again. */
async function holding() {
  const setup = await relaying();
  await get(setup.url);
  setup.clock.advance(30_000);
  return setup;
}

test("nothing of a request reaches the exchange, and nothing of its headers the client", async () => {
  const { exchange, url } = await relaying();
  exchange.reply = (response) => response.setHeader("set-cookie", "b=2").end(BOARD);
  const headers = {
    cookie: "private",
    authorization: "private",
    referer: "private",
    "user-agent": "private",
  };
  const reply = await get(url, { headers });
  expect(reply.body).toBe(BOARD);
  expect(reply.headers["set-cookie"]).toBeUndefined();
  expect(exchange.requests.map((request) => request.url)).toEqual(["/board"]);
  expect(exchange.requests[0].rawHeaders).not.toContain("private");
});

test("no other path, method or site gets anything relayed", async () => {
  const { exchange, url } = await relaying();
  expect((await get(`${url}/other`)).status).toBe(404);
  expect((await get(`${url}?path=other`)).status).toBe(404);
  expect((await get(url, { method: "POST" })).status).toBe(403);
  expect((await get(url, { headers: { "sec-fetch-site": "cross-site" } })).status).toBe(403);
  expect((await get(url, { headers: { host: "rebound.example" } })).status).toBe(403);
  expect(exchange.requests).toEqual([]);
});

describe("the rate of requests", () => {
  test.each([
    ["no board", relaying, 0],
    ["an old board", holding, 1],
  ])("200 clients at once cause one request, with %s held", async (_, setUp, before) => {
    const { exchange, arrived, url } = await setUp();
    const held = exchange.hold();
    const replies = Array.from({ length: 200 }, (_, index) =>
      get(url, { headers: { "accept-encoding": ["br", "gzip", "identity"][index % 3] } }),
    );
    await arrived(before + 200);
    whole(NEWER)(await held);
    expect((await Promise.all(replies)).map(({ body }) => body)).toEqual(Array(200).fill(NEWER));
    expect(exchange.requests).toHaveLength(before + 1);
  });

  test.each([
    ["success", whole(BOARD), 200],
    ["failure", whole(""), 502],
  ])("after a %s the exchange is left alone for 30 seconds", async (_, reply, status) => {
    const { exchange, clock, url } = await relaying();
    exchange.reply = reply;
    await get(url);
    exchange.reply = whole(NEWER);
    clock.advance(29_999);
    expect((await get(url, { headers: { "cache-control": "no-cache" } })).status).toBe(status);
    expect(exchange.requests).toHaveLength(1);
    clock.advance(1);
    expect((await get(url)).body).toBe(NEWER);
    expect(exchange.requests).toHaveLength(2);
  });

  test("a clock that is set back does not freeze the board", async () => {
    const { exchange, clock, url } = await holding();
    exchange.reply = whole(NEWER);
    clock.advance(-3_600_000);
    expect(await get(url)).toMatchObject({ body: NEWER, headers: { age: "0" } });
  });
});

describe("with no board held", () => {
  test.each(["identity", "gzip", "br"])("bytes arrive before the download ends, in %s", async (encoding) => {
    const { exchange, url } = await relaying();
    const held = exchange.hold();
    const ask = () => fetch(url, { headers: { "accept-encoding": encoding } });
    const first = ask();
    (await held).write(HEAD);
    // The second client joins a download that is under way.
    const replies = [await first, await ask()];
    for (const reply of replies) {
      expect(reply.headers.get("content-encoding") ?? "identity").toBe(encoding);
      expect(reply.headers.get("age")).toBe("0");
      const { value } = await reply.clone().body.getReader().read();
      expect(new TextDecoder().decode(value)).toContain("instrumentOptMarketWatch");
    }
    (await held).end(TAIL);
    for (const reply of replies) expect(await reply.text()).toBe(BOARD);
  });

  test.each(FAILURES)("%s is a 502 that says why", async (_, reply, cause) => {
    const { exchange, url } = await relaying();
    exchange.reply = reply;
    expect(await get(url)).toMatchObject({ status: 502, body: expect.stringContaining(cause) });
    expect(exchange.requests).toHaveLength(1);
  });

  test.each([
    ["breaks", "identity", (upstream) => upstream.destroy()],
    ["breaks", "gzip", (upstream) => upstream.destroy()],
    ["ends early", "identity", (upstream) => upstream.end()],
    ["ends early", "br", (upstream) => upstream.end()],
    ["stalls", "gzip", (_, clock) => clock.advance(20_000)],
  ])("a download that %s breaks the reply in %s, and is not kept", async (_, encoding, fail) => {
    const { exchange, clock, url } = await relaying();
    const held = exchange.hold();
    const opened = open(url, { headers: { "accept-encoding": encoding } });
    (await held).write(HEAD);
    const body = text(await opened);
    fail(await held, clock);
    await expect(body).rejects.toThrow("aborted");
    expect([502, 504]).toContain((await get(url)).status);
  });

  test.each(LATE_FAILURES)(
    "an HTTP/1.0 client, which cannot see a break, gets 502 for %s",
    async (_, reply) => {
      const { exchange, url } = await relaying();
      exchange.reply = reply;
      const message = "GET /relay/option-board HTTP/1.0\r\nHost: localhost\r\n\r\n";
      expect(await sendRaw(url, message)).toMatch(/^HTTP\/1.1 502/);
    },
  );

  test("silence for 20 seconds is a 504, and frees the connection", async () => {
    const { exchange, clock, url } = await relaying();
    const [held, reply] = [exchange.hold(), get(url)];
    const closed = once(await held, "close");
    clock.advance(20_000);
    expect((await reply).status).toBe(504);
    await closed;
  });

  test("a download that keeps moving gets two minutes, and no second one starts", async () => {
    const { exchange, clock, url } = await relaying();
    const [held, opened] = [exchange.hold(), open(url)];
    (await held).write(HEAD);
    const chunks = (await opened)[Symbol.asyncIterator]();
    await chunks.next();
    for (let seconds = 15; seconds < 120; seconds += 15) {
      clock.advance(15_000);
      (await held).write(" ");
      await chunks.next();
    }
    expect((await open(url)).destroy().headers.age).toBe("105");
    clock.advance(15_000);
    await expect(chunks.next()).rejects.toThrow("aborted");
    expect(await get(url)).toMatchObject({ status: 504, body: expect.stringContaining("120 seconds") });
    expect(exchange.requests).toHaveLength(1);
  });

  test("a client that leaves and one that never reads do not hold up another", async () => {
    const { exchange, listener, url } = await relaying();
    // More than the system buffers for a socket, so that the idle client really does lag.
    const large = BOARD + " ".repeat(15 * 2 ** 20);
    const [held, leaving] = [exchange.hold(), open(url)];
    (await held).write(HEAD);
    const left = once(listener.mock.calls[0][1], "close");
    (await leaving).destroy();
    await left;
    const [idle, reading] = [await open(url), await open(url)];
    (await held).end(large.slice(HEAD.length));
    expect((await text(reading)).length).toBe(large.length);
    expect((await text(idle)).length).toBe(large.length);
  });
});

describe("with a board held", () => {
  test("every reply says when the board was fetched, and how long ago", async () => {
    const { clock, url } = await relaying();
    const fetched = "Tue, 12 Nov 2024 08:00:00 GMT";
    expect((await get(url)).headers).toMatchObject({ date: fetched, "last-modified": fetched, age: "0" });
    clock.advance(12_900);
    const { headers } = await get(url);
    expect(headers).toMatchObject({
      date: "Tue, 12 Nov 2024 08:00:12 GMT",
      "last-modified": fetched,
      age: "12",
    });
    expect(headers["ekhtiar-stale"]).toBeUndefined();
  });

  test("the board is compressed, and answers HEAD and If-None-Match", async () => {
    const { url } = await relaying();
    const headers = { "accept-encoding": "gzip" };
    const head = await get(url, { method: "HEAD", headers });
    const reply = await get(url, { headers });
    expect(reply).toMatchObject({ body: BOARD, size: Number(head.headers["content-length"]) });
    expect(reply.size).toBeLessThan(BOARD.length / 2);
    const again = await get(url, { headers: { "if-none-match": head.headers.etag } });
    expect(again).toMatchObject({ status: 304, headers: { age: "0" } });
  });

  test.each([...FAILURES, ...LATE_FAILURES])("%s leaves it served, marked stale", async (_, reply, cause) => {
    const { exchange, clock, onFailure, url } = await holding();
    exchange.reply = reply;
    expect(await get(url)).toMatchObject({
      status: 200,
      body: BOARD,
      headers: { age: "30", "ekhtiar-stale": "1" },
    });
    clock.advance(29_000);
    expect(await get(url)).toMatchObject({ body: BOARD, headers: { age: "59", "ekhtiar-stale": "1" } });
    expect(exchange.requests).toHaveLength(2);
    expect(onFailure.mock.calls[0][0].message).toContain(cause);
  });

  test("a repeated failure is reported once, and a success clears the mark", async () => {
    const { exchange, clock, onFailure, url } = await holding();
    for (const body of ["", "", NEWER]) {
      exchange.reply = whole(body);
      clock.advance(30_000);
      await get(url);
    }
    const { body, headers } = await get(url);
    expect([body, headers.age, headers["ekhtiar-stale"]]).toEqual([NEWER, "0", undefined]);
    expect(onFailure).toHaveBeenCalledOnce();
  });

  test("a slow refresh is awaited for 10 seconds, then finishes for later clients", async () => {
    const { exchange, clock, url } = await holding();
    const [held, reply] = [exchange.hold(), get(url)];
    (await held).write(NEWER.slice(0, 1000));
    clock.advance(10_000);
    for (const old of [await reply, await get(url)])
      expect(old).toMatchObject({ body: BOARD, headers: { age: "40", "ekhtiar-stale": "1" } });
    (await held).end(NEWER.slice(1000));
    await vi.waitFor(async () => expect((await get(url)).body).toBe(NEWER), { timeout: 100_000 });
    expect(exchange.requests).toHaveLength(2);
  });
});
