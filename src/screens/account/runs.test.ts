import { afterEach, expect, test } from "vitest";
import { accountResult, listedMonths, simulateAccount, strategyOf } from "../../engine/account/index.ts";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";
import { useSite } from "../../platform/site/site.ts";
import { firstRun, nextRun } from "./new-runs.ts";
import { cachedSimulation, checkedRun, readRun } from "./simulation-cache.ts";

// With no volatility and no interest, an option closes at its intrinsic value.
const SOLD = { kind: "order", date: "1403/10/22", side: "sell", type: "call", strike: "500", count: 10 };
const DOCUMENT = {
  kind: "account",
  version: 1,
  rulebook: "tse-1403",
  date: "1403/10/22",
  expiry: "1403/10/26",
  underlying: { name: "ذوب", price: "530" },
  volatility: 0,
  rate: 0,
  cash: "10000000",
  path: {
    kind: "closes",
    closes: [520, 520, 520, 540].map((close, day) => ({ date: `1403/10/${23 + day}`, close })),
  },
  actions: [SOLD],
};

const lastOf = (run) => cachedSimulation(run).steps.at(-1).after;

afterEach(() => useSite.setState({ fees: undefined }));

test("a document whose simulation fails is refused, and so is an edit", () => {
  const refusal = expect.objectContaining({ code: "no-initial-margin" });
  expect(() => readRun({ ...DOCUMENT, cash: "1000" })).toThrow(refusal);
  expect(() => checkedRun({ ...readRun(DOCUMENT), cash: "1000" })).toThrow(refusal);
});

test("another day reuses the simulation, and another assumption does not", () => {
  const run = readRun(DOCUMENT);
  const simulation = cachedSimulation(run);
  expect(cachedSimulation(checkedRun({ ...run, day: 2 }))).toBe(simulation);
  expect(cachedSimulation({ ...run, cash: "20000000" })).not.toBe(simulation);
});

test("a run that is copied to a worker gives the same steps", () => {
  const run = readRun({
    ...DOCUMENT,
    actions: [{ ...SOLD, side: "buy", type: "underlying", count: 4000 }, SOLD],
  });
  expect(simulateAccount(structuredClone(run)).steps).toEqual(cachedSimulation(run).steps);
});

test("the first run has the broker's fees", () => {
  expect(firstRun().book.fees).toEqual({ charged: true });
  useSite.setState({ fees: { tse: { deliveryTax: "0.004" } } });
  expect(checkedRun(firstRun()).book.fees).toEqual({ charged: true, rates: { deliveryTax: "0.004" } });
});

test("a closed position opens in the builder with what it realised", () => {
  const run = readRun({ ...DOCUMENT, actions: [SOLD, { ...SOLD, date: "1403/10/23", side: "buy" }] });
  const { book } = readStrategy(writeStrategy(strategyOf(run, lastOf(run))));
  // Sold at 30 and bought back at 20, on 10 contracts of 1,000 shares.
  expect(book).toMatchObject({ trades: [], carried: { realised: "100000" } });
});

test("the run to a later month starts with the result that the front month ended with", () => {
  const front = readRun(DOCUMENT);
  const [, expiry] = listedMonths(front, cachedSimulation(front).days[0].board);
  const bought = { ...SOLD, side: "buy", count: 4, expiry };
  const run = readRun({
    ...DOCUMENT,
    client: "fund",
    actions: [SOLD, bought, { kind: "settle", date: "1403/10/26" }],
  });
  const next = checkedRun(nextRun(run, lastOf(run)));
  expect(next).toMatchObject({ expiry, client: "fund", day: 0, path: { kind: "random" } });
  const { realised, unrealised } = accountResult(cachedSimulation(next).steps[0].after);
  // Both calls went from 30 to 40: 10 written ones are settled, and 4 bought ones are still held.
  expect([realised.value, unrealised.value]).toEqual(["-100000", "40000"]);
});
