import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import sirv from "sirv";
import { build } from "vite";
import { type Served, serve } from "../../e2e/support/servers.ts";
import { BROWSERS } from "../../scripts/bundle/browsers.ts";
import { CACHE } from "../../scripts/run.js";

/** Serves a folder with its text gzipped, as a real host does. */
export function serveCompressed(folder: string): Promise<Served> {
  const copy = join(CACHE, "bench", "compressed", basename(folder));
  rmSync(copy, { recursive: true, force: true });
  cpSync(folder, copy, { recursive: true });
  for (const file of readdirSync(copy, { recursive: true, encoding: "utf8" })) {
    if (/\.(js|css|html|json|svg)$/.test(file))
      writeFileSync(join(copy, `${file}.gz`), gzipSync(readFileSync(join(copy, file))));
  }
  return serve(sirv(copy, { gzip: true }));
}

/** Builds a page of the bench's own, such as `bench/pages/x/index.html`, and serves it. */
export async function buildPage(html: string): Promise<Served> {
  const outDir = join(CACHE, "bench", basename(dirname(html)));
  await build({
    configFile: false,
    root: dirname(html),
    base: "./",
    logLevel: "error",
    build: { outDir, emptyOutDir: true, target: BROWSERS },
  });
  return serveCompressed(outDir);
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
  // The second collection frees what the first one's finalizers released.
  await session.send("HeapProfiler.collectGarbage");
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  await session.detach();
  return usedSize;
}
