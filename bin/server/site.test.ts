import { rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { serve } from "../../e2e/support/servers.ts";
import { get, sendRaw } from "../testing/client.ts";
import { folderWith } from "../testing/folder.ts";
import { compressor } from "./compression.js";
import { siteListener } from "./site.js";

vi.mock("./compression.js", { spy: true });

const TEXT = "اختیار خرید ".repeat(500);
const RELAY = "relay/option-board";
const relay = () => Promise.reject(new Error("a bug"));

async function serving(options = {}, files = {}) {
  const root = folderWith({
    "outside.txt": "private",
    "site/.hidden": "private",
    "site/index.html": `<p>${TEXT}</p>`,
    "site/config.json": JSON.stringify({ disclaimer: TEXT }),
    "site/assets/app.js": `// ${TEXT}`,
    "site/icon.png": TEXT,
    ...files,
  });
  const folder = join(root, "site");
  const { url, close } = await serve(siteListener(folder, options));
  onTestFinished(close);
  return { url, folder };
}

test.each([
  ["", "text/html; charset=utf-8", "no-cache"],
  ["config.json", "application/json", "no-cache"],
  ["assets/app.js", "text/javascript; charset=utf-8", "public, max-age=31536000, immutable"],
])("/%s is compressed once, and answers HEAD and If-None-Match", async (path, type, caching) => {
  const { url } = await serving({ relay });
  const headers = { "accept-encoding": "gzip, deflate, br" };
  vi.mocked(compressor).mockClear();
  const [reply] = await Promise.all(Array.from({ length: 10 }, () => get(url + path, { headers })));
  const always = { vary: "Accept-Encoding", "cache-control": caching, etag: reply.headers.etag };
  expect(reply.headers).toMatchObject({ ...always, "content-type": type, "content-encoding": "br" });
  expect(reply.body).toContain(TEXT);
  expect(reply.size).toBeLessThan(200);
  const head = await get(url + path, { method: "HEAD", headers });
  expect(head).toMatchObject({ size: 0, headers: { ...always, "content-length": String(reply.size) } });
  const again = await get(url + path, { headers: { "if-none-match": `"other", ${always.etag}` } });
  expect(again).toMatchObject({ status: 304, headers: always });
  expect(compressor).toHaveBeenCalledOnce();
});

test.each([
  ["gzip, deflate", "assets/app.js", "gzip"],
  ["br;q=0, gzip", "assets/app.js", "gzip"],
  ["br;q=0.2, gzip;q=0.8", "assets/app.js", "gzip"],
  ["zstd", "assets/app.js", undefined],
  ["", "assets/app.js", undefined],
  [';;q=,"', "assets/app.js", undefined],
  ["br, gzip", "icon.png", undefined],
])("Accept-Encoding %j gets %s in %s", async (accepted, path, encoding) => {
  const { url } = await serving();
  const { headers, body } = await get(url + path, { headers: { "accept-encoding": accepted } });
  expect(headers["content-encoding"]).toBe(encoding);
  expect(body).toContain(TEXT);
});

test("a file that changes is served anew, with its date", async () => {
  const { url, folder } = await serving({}, { "site/تابلو.json": "[1]" });
  const [address, file] = [`${url}${encodeURI("تابلو.json")}?v=1`, join(folder, "تابلو.json")];
  const { etag } = (await get(address, { headers: { "accept-encoding": "gzip" } })).headers;
  writeFileSync(file, "[2]");
  utimesSync(file, 0, Date.UTC(2024, 10, 12) / 1000);
  expect(await get(address, { headers: { "accept-encoding": "gzip", "if-none-match": etag } })).toMatchObject(
    {
      body: "[2]",
      headers: { "last-modified": "Tue, 12 Nov 2024 00:00:00 GMT" },
    },
  );
  rmSync(file);
  expect((await get(address)).status).toBe(404);
});

test("the home page is not kept for every Host that clients make up", async () => {
  const { url } = await serving({}, { "site/index.html": '<meta content="preview.png">' });
  const visit = (index: number) =>
    get(url, { headers: { host: `h${index}.example`, "accept-encoding": "gzip" } });
  for (let index = 0; index < 40; index++) await visit(index);
  vi.mocked(compressor).mockClear();
  await visit(39);
  expect(compressor).not.toHaveBeenCalled();
  await visit(0);
  expect(compressor).toHaveBeenCalledOnce();
});

test.each([
  ["GET /%", 400],
  ["GET /%ff%fe", 400],
  ["GET *", 400],
  ["GET http://[", 400],
  ["GET no path", 400],
  ["GET /icon.png%00", 404],
  ["GET /../outside.txt", 404],
  ["GET /..%2foutside.txt", 404],
  ["GET /assets/..%5c..%5coutside.txt", 404],
  ["GET /.hidden", 404],
  ["GET /assets/", 404],
  [`GET /${"a".repeat(5000)}`, 404],
  [`GET /${RELAY}`, 404],
  ["DELETE /icon.png", 405],
  ["GET //icon.png", 200],
  ["GET http://localhost/icon.png", 200],
])("the request %# gets its status, and the server carries on", async (line, status) => {
  const { url } = await serving();
  const headers = "Host: localhost\r\nRange: bytes=10-5\r\nConnection: close";
  expect(await sendRaw(url, `${line} HTTP/1.1\r\n${headers}\r\n\r\n`)).toMatch(
    new RegExp(`^HTTP/1.1 ${status}`),
  );
  expect((await get(url)).status).toBe(200);
});

test("an unexpected error is a 500, and is logged", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  expect((await get((await serving({ relay })).url + RELAY)).status).toBe(500);
  expect(log).toHaveBeenCalledWith(new Error("a bug"));
});

test.each([
  [{}, '{"feed":null}', { feed: null }],
  [{ relayIsFeed: true }, '{"feed":null}', { feed: null }],
  [{ relay }, '{"feed":null}', { feed: null, relay: RELAY }],
  [{ relay, relayIsFeed: true }, '{"feed":null}', { feed: RELAY, relay: RELAY }],
  [{ relay, relayIsFeed: true }, '\uFEFF{"name":"کلاس"}', { name: "کلاس", feed: RELAY, relay: RELAY }],
  [{ relay, relayIsFeed: true }, '{"feed":"own.json"}', { feed: "own.json", relay: RELAY }],
])("with %o, the config %s is served as %j", async (options, written, served) => {
  const { url } = await serving(options, { "site/config.json": written });
  expect(JSON.parse((await get(`${url}config.json`)).body)).toEqual(served);
});

test("a broken config is left for the app to report, and a missing one still names the relay", async () => {
  const { url, folder } = await serving({ relay });
  for (const broken of ["{ not JSON", "[1]", "null"]) {
    writeFileSync(join(folder, "config.json"), broken);
    expect((await get(`${url}config.json`)).body).toBe(broken);
  }
  rmSync(join(folder, "config.json"));
  expect(JSON.parse((await get(`${url}config.json`)).body)).toEqual({ relay: RELAY });
});
