import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../e2e/support/servers.ts";
import { relay } from "./relay.js";
import { siteListener } from "./serve.js";

async function relaying(exchange: RequestListener, timeoutMs?: number) {
  const folder = mkdtempSync(join(tmpdir(), "relay-"));
  writeFileSync(join(folder, "config.json"), '{ "name": "کارگزاری" }');
  const asked: unknown[] = [];
  const mock = await serve((request, response) => {
    asked.push([request.url, request.headers.cookie]);
    exchange(request, response);
  });
  const site = await serve(siteListener(folder, relay({ address: `${mock.url}board`, timeoutMs })));
  onTestFinished(() => {
    mock.close();
    site.close();
    rmSync(folder, { recursive: true });
  });
  const config = await (await fetch(`${site.url}config.json`)).json();
  return { asked, config, address: site.url + config.relay };
}

test("the app learns of the relay from its config, and gets the board through it", async () => {
  const { asked, config, address } = await relaying((_, response) => response.end('{"ذوب":1}'));
  expect(config.name).toBe("کارگزاری");
  expect(await (await fetch(address, { headers: { cookie: "a=1" } })).text()).toBe('{"ذوب":1}');
  expect(asked).toEqual([["/board", undefined]]);
});

test("no other path, method or site gets anything relayed", async () => {
  const { asked, address } = await relaying((_, response) => response.end("board"));
  expect((await fetch(`${address}/other`)).status).toBe(404);
  expect((await fetch(`${address}?path=other`)).status).toBe(404);
  expect((await fetch(address, { method: "POST" })).status).toBe(403);
  expect((await fetch(address, { headers: { "sec-fetch-site": "cross-site" } })).status).toBe(403);
  expect(asked).toEqual([]);
});

test.each([302, 403, 500])("an answer of %i is a 502, and is not followed", async (status) => {
  const { asked, address } = await relaying((_, response) =>
    response.writeHead(status, { location: "/other" }).end(),
  );
  expect((await fetch(address)).status).toBe(502);
  expect(asked).toHaveLength(1);
});

test("no answer in time is a 504", async () => {
  const { address } = await relaying(() => {}, 50);
  expect((await fetch(address)).status).toBe(504);
});
