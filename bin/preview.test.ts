import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../e2e/support/servers.ts";
import { exportSite } from "./export.js";
import { readSiteUrl } from "./preview.js";
import { siteListener } from "./server/site.js";
import { get } from "./testing/client.ts";
import { folderWith } from "./testing/folder.ts";

const page = (image: string) => `<meta property="og:image" content="${image}"><meta content="${image}">`;

const builtSite = () => folderWith({ "index.html": page("preview.png") });

async function served(headers: object, path = "", url?: string): Promise<string> {
  const site = await serve(siteListener(builtSite(), { url }));
  onTestFinished(site.close);
  return (await get(site.url + path, { headers })).body;
}

test.each([
  [{ host: "ekhtiar.example:8080" }, "", "http://ekhtiar.example:8080/preview.png"],
  [{ host: "ekhtiar.example", "x-forwarded-proto": "https" }, "?a=1", "https://ekhtiar.example/preview.png"],
  [{ host: "[::1]:4173" }, "index.html", "http://[::1]:4173/preview.png"],
  [{ host: 'not "a" <host>' }, "", "preview.png"],
])("the server takes the preview image's address from the request %j", async (headers, path, image) => {
  expect(await served(headers, path)).toBe(page(image));
});

test("the address that the server was given comes before the request's", async () => {
  expect(await served({}, "", "https://a.example/tools/")).toBe(page("https://a.example/tools/preview.png"));
});

test.each([
  ["https://a.example", "https://a.example/"],
  ["https://a.example/tools/options", "https://a.example/tools/options/"],
  ["HTTP://A.example:80/tools/index.html?x=1#/build", "http://a.example/tools/"],
  ["https://a.example/اب/", "https://a.example/%D8%A7%D8%A8/"],
  ["https://a.example/r&d/$&", "https://a.example/r&#38;d/$&#38;/"],
])("an export for %s names its preview image in full", (given, folder) => {
  const target = folderWith();
  exportSite(builtSite(), target, readSiteUrl(given));
  expect(readFileSync(join(target, "index.html"), "utf8")).toBe(page(`${folder}preview.png`));
});

test.each(["", "a.example/tools", "a.example:8080", "ftp://a.example", "https://me:secret@a.example"])(
  "%j is not a site's address",
  (given) => expect(() => readSiteUrl(given)).toThrow("--url takes the site's public address"),
);
