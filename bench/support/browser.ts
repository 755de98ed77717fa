import { basename, dirname, join } from "node:path";
import type { Page } from "@playwright/test";
import { build } from "vite";
import { siteListener } from "../../bin/serve.js";
import { type Served, serve } from "../../e2e/support/servers.ts";
import { BROWSERS } from "../../scripts/build/browsers.ts";
import { CACHE } from "../../scripts/run.js";

/** Builds a page of the bench's own, such as `bench/pages/x/index.html`, and serves it as the app is served. */
export async function buildPage(html: string): Promise<Served> {
  const outDir = join(CACHE, "bench", basename(dirname(html)));
  await build({
    configFile: false,
    root: dirname(html),
    base: "./",
    logLevel: "error",
    build: { outDir, emptyOutDir: true, target: BROWSERS },
  });
  return serve(siteListener(outDir));
}

/** A cheap phone: the CPU slowed fourfold and, with `line`, 1.6 Mbit/s with a 150 ms round trip. */
export async function slowDown(page: Page, { line = false } = {}): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  if (!line) return;
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 150,
    downloadThroughput: 1_600_000 / 8,
    uploadThroughput: 750_000 / 8,
  });
}

/** The bytes that the page's scripts hold after garbage collection. */
export async function heapSize(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  // The second pass frees what the first one's finalizers let go.
  await session.send("HeapProfiler.collectGarbage");
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  await session.detach();
  return usedSize;
}
