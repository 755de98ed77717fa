import { type Amount, dec, difference, given, InputError, sum, sumOf } from "../core/index.ts";
import {
  adjustmentOf,
  explainValue,
  grownShares,
  sameInstrument,
  UNDERLYING,
  valueAt,
} from "../instruments/index.ts";
import { type MarketState, withMark } from "../market/index.ts";
import { entryTrade, isOption, type Position, tradeOf } from "../portfolio/index.ts";
import { sharesToCover, writtenCalls } from "./margin-calls.ts";
import type { MarketEvent } from "./market-days.ts";
import { reviewBlocks } from "./restrictions.ts";
import type { CorporateEvent } from "./run.ts";
import type { Simulator } from "./simulator.ts";
import { optionsMargin, positionValue, sharesValue, underlyingHeld } from "./state.ts";
import type { SeriesAdjustment } from "./step.ts";
import { atClose, fill } from "./trades.ts";

type Adjusting = Extract<MarketEvent, { kind: "adjustment" }>;

function adjustPositions(sim: Simulator, { action }: Adjusting, before: MarketState): SeriesAdjustment[] {
  const options = sim.state.positions.filter(isOption);
  // All leave before any comes back, since one series' new terms may be another's old ones.
  for (const { instrument, count } of options) sim.deliver(tradeOf(instrument, -count, "0"), "adjusted");
  return options.map((held) => {
    const adjustment = adjustmentOf(held.instrument, action, sim.rules.contract.adjusted);
    const adjusted = { ...held, instrument: { ...held.instrument, ...adjustment.after } };
    sim.deliver(entryTrade(sim.rules, adjusted), "adjusted");
    // The new entry price need not end, and its rounding must not show as a realised result.
    const withExactCost = (position: Position): Position =>
      sameInstrument(position.instrument, adjusted.instrument) && position.count === held.count
        ? { ...position, cost: held.cost }
        : position;
    sim.update({ positions: sim.state.positions.map(withExactCost) });
    const after = withMark(sim.state.market, adjusted.instrument, { close: sim.quote(adjusted.instrument) });
    const now = positionValue(adjusted, after, "account.valueAfter");
    const then = positionValue(held, before, "account.valueBefore");
    sim.gain(difference({ key: "account.adjustmentGain", subject: now.subject }, now, then));
    return { ...adjustment, type: held.instrument.type, expiry: held.instrument.expiry, count: held.count };
  });
}

function adjustShares(sim: Simulator, event: CorporateEvent, before: Amount): void {
  const { rules } = sim;
  const held = underlyingHeld(sim.state);
  const received = [];
  if (event.kind === "dividend") {
    const perShare = given("adjustment.dividend", event.amount);
    const dividend = explainValue("account.dividend", rules, UNDERLYING, perShare, held);
    sim.pay("company", "account", dividend, "dividend");
    received.push(dividend);
  } else {
    const grown = grownShares(held, event.increase);
    if (!Number.isSafeInteger(grown)) throw new InputError("holding-too-large", "events");
    const bonus = difference(
      { key: "account.bonusShares", unit: "shares", provenance: rules.contract.adjusted },
      given({ key: "account.sharesAfter", unit: "shares" }, grown),
      given({ key: "account.sharesBefore", unit: "shares" }, held),
    );
    if (grown !== held)
      sim.deliver(
        tradeOf(UNDERLYING, grown - held, "0"),
        "bonus-shares",
        "company",
        grown > held ? bonus : undefined,
      );
  }
  const now = sharesValue("account.valueAfter", rules, sim.prices.price, underlyingHeld(sim.state));
  sim.gain(
    difference(
      { key: "account.adjustmentGain", subject: { type: "underlying" } },
      received.length > 0 ? sum("account.withDividend", [now, ...received]) : now,
      sharesValue("account.valueBefore", rules, before, held),
    ),
  );
}

function coveredCalls(sim: Simulator): number {
  const groups = optionsMargin(sim.state).groups.filter(({ offset }) => offset.cover === "shares");
  return sumOf(groups.map(({ count }) => count));
}

/** Rounding can leave the new size a few shares above the grown holding. Free cash buys those few. */
function keepCover(sim: Simulator, covered: number): number {
  if (coveredCalls(sim) >= covered || sharesToCover(sim.state) === 0) return 0;
  const calls = writtenCalls(sim.state).sort((a, b) => dec(a.instrument.strike).cmp(b.instrument.strike));
  let left = covered;
  let lacking = -underlyingHeld(sim.state);
  for (const { count, instrument } of calls) {
    lacking += Math.min(-count, left) * instrument.size;
    left -= Math.min(-count, left);
  }
  if (lacking <= 0 || valueAt(sim.rules, UNDERLYING, sim.prices.price, lacking).gt(sim.state.cash)) return 0;
  fill(sim, [atClose(sim, { instrument: UNDERLYING, count: lacking })]);
  return lacking;
}

/** Carries the account through a corporate action: its contracts, its shares, their cover and its caps. */
export function applyAdjustment(sim: Simulator, marketEvent: Adjusting): void {
  const { event, action, prices } = marketEvent;
  const { market, limits } = sim.state;
  const before = underlyingHeld(sim.state);
  const covered = coveredCalls(sim);
  sim.markTo(prices);
  const series = adjustPositions(sim, marketEvent, market);
  adjustShares(sim, event, market.price);
  const after = underlyingHeld(sim.state);
  const toppedUp = keepCover(sim, covered);
  if (event.kind === "capital-increase") {
    const grown = (cap?: number): number | undefined => cap && grownShares(cap, event.increase);
    sim.update({
      limits: { ...limits, clientCap: grown(limits.clientCap), marketCap: grown(limits.marketCap) },
    });
  }
  reviewBlocks(sim);
  sim.record({ kind: "adjustment", event, action, series, shares: { before, after }, toppedUp });
}
