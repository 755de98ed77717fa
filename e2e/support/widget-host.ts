import type { FrameLocator, Page } from "@playwright/test";
import { headersIn } from "./docs.ts";
import { test as base, expect } from "./index.ts";
import { type Served, serveFiles } from "./servers.ts";

// Notes each widget's events in `window.heard`. They do not bubble, but they can be captured.
const LISTENER = `
window.heard = [];
for (const type of ["ready", "change", "error", "lesson-complete", "order"]) {
  document.addEventListener(type, ({ target, detail }) => detail && heard.push({ type, id: target.id, ...detail }), true);
}`;

interface HostPage {
  /** `embed.js` is added unless this has the guide's own script tag. */
  body: string;
  /** Runs before `embed.js` has loaded. */
  script?: string;
  css?: string;
  files?: Record<string, string>;
  /** Where the app is, if not on the tests' own server. */
  site?: string;
}

/** A left-to-right page on a loopback origin of its own, under the guide's strict policy. */
export function serveHost({
  body,
  script = "",
  css = "",
  files,
  site,
}: HostPage & { site: string }): Promise<Served> {
  const embed = body.includes("embed.js") ? "" : `<script src="${site}embed.js" async></script>`;
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>A broker</title>
    <meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/host.css">
    <script src="/listener.js"></script>
    <body>${body.replaceAll("https://broker.example/ekhtiar/", site)}<script src="/host.js"></script>${embed}`;
  const policy = headersIn("embedding.md")["Content-Security-Policy"];
  return serveFiles(
    { "/": html, "/listener.js": LISTENER, "/host.js": script, "/host.css": css, ...files },
    { "Content-Security-Policy": policy.replaceAll("https://broker.example", new URL(site).origin) },
  );
}

export function frameOf(page: Page, selector = "ekhtiar-widget"): FrameLocator {
  return page.frameLocator(`${selector} iframe`);
}

/** The details of the events of one type, once there are at least `count` of them. */
export async function heard(page: Page, type: string, count = 1) {
  const read = () => page.evaluate((type) => window.heard.filter((event) => event.type === type), type);
  await expect
    .poll(async () => (await read()).length, { message: `${type} events` })
    .toBeGreaterThanOrEqual(count);
  return read();
}

export const test = base.extend<{ openHost(host: HostPage): Promise<void> }>({
  openHost: async ({ page, guard, baseURL }, use) => {
    const servers: Served[] = [];
    await use(async (host) => {
      const server = await serveHost({ site: baseURL, ...host });
      servers.push(server);
      guard.allowOrigin(server.url);
      await page.goto(server.url);
    });
    await page.close();
    for (const server of servers) server.close();
  },
});
