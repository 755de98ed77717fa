import { statSync } from "node:fs";
import { serveHost } from "../e2e/support/widget-host.ts";
import { bench, heapSize, report } from "./support/index.ts";

const CYCLES = 50;
const WARM_UP = 10;

bench("A widget below the fold", async ({ page, baseURL }) => {
  const body = "<section></section><ekhtiar-widget></ekhtiar-widget>";
  const host = await serveHost({ site: baseURL, body, css: "section { height: 3000px }" });
  const bodies: Promise<Buffer>[] = [];
  page.on("response", (response) => response.url().startsWith(baseURL) && bodies.push(response.body()));
  const fetched = async () => Buffer.concat(await Promise.all(bodies)).length;

  await page.goto(host.url, { waitUntil: "networkidle" });
  const unseen = await fetched();
  await page.locator("ekhtiar-widget").scrollIntoViewIfNeeded();
  await page.waitForFunction(() => window.heard.length > 0);
  const script = statSync("dist/site/embed.js").size;
  report({
    what: "bytes fetched from the site ÷ bytes of embed.js",
    ratio: unseen / script,
    atLeast: 1,
    atMost: 1,
    from: { "kB while unseen": unseen / 1000, "kB once seen": (await fetched()) / 1000 },
  });
  host.close();
});

bench("Adding and removing a widget", async ({ page, baseURL }) => {
  const host = await serveHost({ site: baseURL, body: "" });
  await page.goto(host.url);
  const cycle = (times: number) =>
    page.evaluate(async (times) => {
      for (let round = 0; round < times; round++) {
        const widget = document.body.appendChild(document.createElement("ekhtiar-widget"));
        await new Promise((ready) => widget.addEventListener("ready", ready));
        widget.remove();
        window.heard.length = 0;
      }
    }, times);

  await cycle(WARM_UP);
  const before = await heapSize(page);
  await cycle(CYCLES);
  const after = await heapSize(page);
  report({
    what: `heap after ${CYCLES} cycles ÷ heap before`,
    ratio: after / before,
    atMost: 1.1,
    from: { "MB before": before / 1e6, "MB after": after / 1e6 },
  });
  host.close();
});
