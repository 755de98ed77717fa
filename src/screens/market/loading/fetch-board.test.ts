import type { RequestListener } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../../../e2e/support/servers.ts";
import { MAX_FILE_BYTES } from "../../../formats/market/limits.ts";
import { fetchBoard } from "./fetch-board.ts";

async function fetchFrom(
  listener: RequestListener,
  { idleTimeoutMs = 60_000, cancel = new AbortController() } = {},
) {
  const mock = await serve(listener);
  onTestFinished(mock.close);
  return fetchBoard(mock.url, cancel.signal, idleTimeoutMs);
}

test("gives the reply's bytes", async () => {
  expect(await (await fetchFrom((_, response) => response.end("تابلو"))).content.text()).toBe("تابلو");
});

test.each([
  ["market-empty-reply", (_, response) => response.end()],
  ["market-http-error", (_, response) => response.writeHead(403).end("<html>")],
  ["market-unreachable", (_, response) => response.writeHead(502).end()],
  ["market-unreachable", (request) => request.destroy()],
  ["market-timeout", (_, response) => response.writeHead(504).end()],
  [
    "market-too-large",
    (_, response) => response.writeHead(200, { "content-length": MAX_FILE_BYTES + 1 }).write("{"),
  ],
])("%s (%#)", async (code, listener) => {
  await expect(fetchFrom(listener)).rejects.toMatchObject({ code });
});

test("silence is a time-out, before the reply or within it", async () => {
  for (const listener of [() => {}, (_, response) => response.write("{")]) {
    await expect(fetchFrom(listener, { idleTimeoutMs: 50 })).rejects.toMatchObject({
      code: "market-timeout",
    });
  }
});

test("can be cancelled", async () => {
  const cancel = new AbortController();
  await expect(fetchFrom(() => cancel.abort(), { cancel })).rejects.toMatchObject({ code: "cancelled" });
});

const MINUTE = 60_000;
/** The server's clock is years off the device's. */
const at = (minute) => new Date(Date.UTC(2020, 0, 1, 9, minute)).toUTCString();

test.each([
  ["a static file, by the server's own clock", { date: at(12), "last-modified": at(5) }, 7, false],
  [
    "the relay's last good board",
    { date: at(9), "last-modified": at(5), age: "240", "ekhtiar-stale": "1" },
    4,
    true,
  ],
  ["a reply that a cache has held", { date: at(0), age: "180" }, 3, false],
  ["a reply that says nothing", {}, 0, false],
  ["a file dated in the future", { date: at(0), "last-modified": at(30), age: "soon" }, 0, false],
])("knows the age of %s", async (_, headers, minutes, stale) => {
  const fetched = await fetchFrom((_, response) => response.writeHead(200, headers).end("board"));
  expect([Math.round((Date.now() - fetched.pricedAt) / MINUTE), fetched.stale]).toEqual([minutes, stale]);
});
