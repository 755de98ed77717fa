import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "@playwright/test";
import { settleExpiry } from "../src/index.ts";
import { market } from "./expiry/market.ts";
import { bench, median, report } from "./support/index.ts";

const ROUNDS = 3;
const GIGABYTE = 1024;

function timeOf(document: ReturnType<typeof market>, calls: number): number {
  const start = performance.now();
  for (let call = 0; call < calls; call++) settleExpiry(document);
  return (performance.now() - start) / calls;
}

/** Measures peak memory in a separate process that holds only this market. */
function peakMegabytes(document: ReturnType<typeof market>): number {
  const script = fileURLToPath(new URL("expiry/peak-memory.js", import.meta.url));
  return Number(execFileSync(process.execPath, [script], { input: JSON.stringify(document) }));
}

for (const method of ["pro-rata", "time", "random", "tracking"] as const) {
  bench(`expiry: a whole market, ${method}`, () => {
    const markets = [market(10_000, 1, method), market(100_000, 1, method), market(100_000, 1000, method)];
    const outcomes = Object.values(settleExpiry(markets[1]).series).flatMap(Object.values);
    expect(outcomes.reduce((sum, count) => sum + count)).toBe(52_000_000);

    // A settlement takes seconds, so this runs fewer rounds than the other benches.
    const rounds = Array.from({ length: ROUNDS }, () =>
      markets.map((one, index) => timeOf(one, index === 0 ? 3 : 1)),
    );
    const [small, large, heavy] = markets.map((_, index) => median(rounds.map((round) => round[index])));
    const from = { "10,000 accounts, ms": small, "100,000 accounts, ms": large };
    report({ what: "100,000 accounts ÷ 10,000", ratio: large / small, atMost: 30, from });
    report({ what: "1,000 times the contracts ÷ the same accounts", ratio: heavy / large, atMost: 3 });
    const peak = peakMegabytes(markets[1]);
    report({ what: "peak memory ÷ 1 GB", ratio: peak / GIGABYTE, atMost: 1, from: { MB: peak } });
  });
}
