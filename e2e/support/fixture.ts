import { test as base, expect } from "@playwright/test";

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };
export const DESKTOP = { viewport: { width: 1440, height: 900 }, hasTouch: false };
/** For `test.use`, in a `describe` for each size. */
export const SIZES = Object.entries({ phone: PHONE, desktop: DESKTOP });

/** The public link that opens any document. */
export function openLink(document: unknown): string {
  return `./#/open?doc=${Buffer.from(JSON.stringify(document)).toString("base64url")}`;
}

/** Noon in Tehran on Saturday 1405/10/05. The app starts its examples today, so every test runs on this day. */
const TODAY = Date.parse("2026-12-26T08:30:00Z");

/** Moves the date and leaves the timers alone, which Playwright's own clock would replace. */
function shiftDate(offset: number): void {
  const { now } = Date;
  Date.now = () => now() + offset;
}

interface Guard {
  /** Lets pages call a server that the test has started. */
  allowOrigin(url: string): void;
  /** Accepts console errors that the test provokes. The pattern sees the text, then its source's URL. */
  allowError(pattern: RegExp): void;
}

/** Playwright's `test`, failing on any console error, uncaught exception or request to another host. */
export const test = base.extend<{ guard: Guard }>({
  guard: [
    async ({ context, baseURL }, use) => {
      await context.addInitScript(shiftDate, TODAY - Date.now());
      const origins = new Set([new URL(baseURL ?? "").origin]);
      const allowed: RegExp[] = [];
      const errors: string[] = [];
      const requests: URL[] = [];
      context.on("console", (message) => {
        if (message.type() === "error") errors.push(`${message.text()} ${message.location().url}`);
      });
      context.on("weberror", (event) => errors.push(event.error().stack ?? event.error().message));
      context.on("request", (request) => requests.push(new URL(request.url())));

      await use({
        allowOrigin: (url) => origins.add(new URL(url).origin),
        allowError: (pattern) => allowed.push(pattern),
      });

      const foreign = requests.filter((url) => /^https?:/.test(url.protocol) && !origins.has(url.origin));
      expect(foreign.map(String), "requests to another host").toEqual([]);
      const unexpected = errors.filter((text) => !allowed.some((pattern) => pattern.test(text)));
      expect(unexpected, "console errors").toEqual([]);
    },
    { auto: true },
  ],
});
