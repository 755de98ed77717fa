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
  expect(await (await fetchFrom((_, response) => response.end("تابلو"))).text()).toBe("تابلو");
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
