import { dec, difference, given, InputError, product, sum } from "../core/index.ts";
import { ADJUSTMENT_SOURCE, adjustmentOf, grownShares } from "../instruments/index.ts";
import { sharesToCover } from "./margin-calls.ts";
import type { MarketEvent } from "./market-days.ts";
import { reviewBlocks } from "./restrictions.ts";
import type { CorporateEvent } from "./run.ts";
import type { Simulator } from "./simulator.ts";
import { contractOf, groupsOf, positionValue, underlyingUnits } from "./state.ts";
import type { SeriesAdjustment } from "./step.ts";
import { fill, tradeOf } from "./trades.ts";

type Adjusting = Extract<MarketEvent, { kind: "adjustment" }>;

function adjustPositions(book: Simulator, { action }: Adjusting): SeriesAdjustment[] {
  const { positions } = book.balances;
  const counted = (count: number) => given({ key: "margin.count", unit: "contracts" }, count);
  // All leave before any comes back, since one series' new terms may be another's old ones.
  for (const held of positions)
    book.move("account", "market", contractOf(held), counted(held.count), "adjusted");
  return positions.map((held) => {
    const adjustment = adjustmentOf(held, action);
    const contract = { ...contractOf(held), ...adjustment.after };
    book.move("market", "account", contract, counted(held.count), "adjusted");
    const was = positionValue(book.rules, held, "account.valueBefore");
    const now = positionValue(
      book.rules,
      { ...held, ...contract, close: book.quote(contract) },
      "account.valueAfter",
    );
    book.gain(difference({ key: "account.adjustmentGain", subject: now.subject }, now, was));
    return { ...adjustment, type: held.type, expiry: held.expiry, count: held.count };
  });
}

function adjustShares(book: Simulator, event: CorporateEvent, before: string): void {
  const { rules } = book;
  const held = book.balances.underlying;
  const worth = (key: string, price: string, count: number) =>
    product(key, [given("margin.price", price), ...underlyingUnits(rules, count)]);
  const received = [];
  if (event.kind === "dividend") {
    const dividend = product("account.dividend", [
      given("adjustment.dividend", event.amount),
      ...underlyingUnits(rules, held),
    ]);
    book.pay("company", "account", dividend, "dividend");
    received.push(dividend);
  } else {
    const grown = grownShares(held, event.increase);
    if (!Number.isSafeInteger(grown)) throw new InputError("holding-too-large", "events");
    const bonus = difference(
      { key: "account.bonusShares", unit: "shares", provenance: ADJUSTMENT_SOURCE },
      given({ key: "account.sharesAfter", unit: "shares" }, grown),
      given({ key: "account.sharesBefore", unit: "shares" }, held),
    );
    book.move("company", "account", "underlying", bonus, "bonus-shares");
  }
  const now = worth("account.valueAfter", book.market.price, book.balances.underlying);
  book.gain(
    difference(
      { key: "account.adjustmentGain", subject: { type: "underlying" } },
      received.length > 0 ? sum("account.withDividend", [now, ...received]) : now,
      worth("account.valueBefore", before, held),
    ),
  );
}

function coveredCalls(book: Simulator): number {
  const groups = groupsOf(book.rules, book.balances).filter(({ kind }) => kind === "covered-call");
  return groups.reduce((count, group) => count + group.count, 0);
}

/** Rounding can leave the new size a few shares above the grown holding. Free cash buys those few. */
function keepCover(book: Simulator, covered: number): number {
  if (coveredCalls(book) >= covered || sharesToCover(book.rules, book.balances) === 0) return 0;
  const calls = book.balances.positions
    .filter(({ type, count }) => type === "call" && count < 0)
    .sort((a, b) => dec(a.strike).cmp(b.strike));
  let left = covered;
  let lacking = -book.balances.underlying;
  for (const { count, size } of calls) {
    lacking += Math.min(-count, left) * size;
    left -= Math.min(-count, left);
  }
  if (lacking <= 0 || dec(book.market.price).times(lacking).gt(book.balances.cash)) return 0;
  fill(book, [tradeOf(book, { type: "underlying" }, lacking)]);
  return lacking;
}

/** Carries the account through a corporate action: its contracts, its shares, their cover and its caps. */
export function applyAdjustment(book: Simulator, news: Adjusting): void {
  const { event, action, market } = news;
  const { underlying: before, price, limits } = book.balances;
  const covered = coveredCalls(book);
  book.market = market;
  book.update({ price: market.price });
  const series = adjustPositions(book, news);
  adjustShares(book, event, price);
  const after = book.balances.underlying;
  const toppedUp = keepCover(book, covered);
  if (event.kind === "capital-increase") {
    const grown = (cap?: number): number | undefined => cap && grownShares(cap, event.increase);
    book.update({
      limits: { ...limits, clientCap: grown(limits.clientCap), marketCap: grown(limits.marketCap) },
    });
  }
  reviewBlocks(book);
  book.record({ kind: "adjustment", event, action, series, shares: { before, after }, toppedUp });
}
