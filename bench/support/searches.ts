import { type BrowserContext, expect, type Page } from "@playwright/test";
import { openLink } from "../../e2e/support/index.ts";
import { modelPremium } from "../../src/engine/pricing/index.ts";
import { applyPreset, chainOf, startNamed } from "../../src/engine/strategies/index.ts";
import { readStrategy, writeStrategy } from "../../src/formats/documents/strategy.ts";
import { buildPage } from "./browser.ts";

const EXPIRIES = ["1403/09/07", "1403/10/05", "1403/11/03", "1403/12/01", "1404/01/06"];

/**
 * Five months of 13 strikes: 130 contracts, where the largest real chains hold 126. Each has a bid
 * and an ask, which under half of a real chain's do, so there is far more to search.
 */
function wholeChain() {
  const base = readStrategy({
    ...{ kind: "strategy", version: 1, rulebook: "tse-1405", date: "1403/08/22", legs: [] },
    underlying: { name: "خودرو", price: 2427 },
    volatility: 0.5,
  });
  const practice = chainOf(base).contracts;
  const month = practice.filter(({ expiry }) => expiry === practice[0].expiry);
  const contracts = EXPIRIES.flatMap((expiry) =>
    month.map((terms) => {
      const close = Number(modelPremium({ ...terms, expiry }, base.market));
      return { ...terms, expiry, close, bid: Math.ceil(close * 0.98), ask: Math.ceil(close * 1.02) + 1 };
    }),
  );
  return applyPreset(
    readStrategy({ ...writeStrategy(base), board: { kind: "market", contracts } }),
    startNamed("short-straddle"),
  );
}

/** Opens a short straddle on that chain. */
export const wholeChainLink = (): string => openLink(writeStrategy(wholeChain()));

/** The same position in plain recharts, whose frame the searches are measured against. */
export async function openPlainChart(context: BrowserContext): Promise<{ page: Page; close(): unknown }> {
  const { url, close } = await buildPage("bench/pages/plain-chart/index.html");
  const page = await context.newPage();
  await page.goto(`${url}#${wholeChainLink().split("?")[1]}`);
  await expect(page.locator(".recharts-area")).toHaveCount(3);
  return { page, close };
}

/** Records the milliseconds from each worker request to its reply. */
export function timeWorkers() {
  const { postMessage } = Worker.prototype;
  window.replies = [];
  Worker.prototype.postMessage = function (question) {
    const asked = performance.now();
    this.addEventListener(
      "message",
      ({ data }) => window.replies.push({ ms: performance.now() - asked, data }),
      { once: true },
    );
    postMessage.call(this, question);
  };
}
