import { type Amount, amount, Decimal, dec, type Numeric } from "../core/index.ts";
import { quoteMultiplier } from "../instruments/index.ts";
import { boardOf, expiriesOf } from "../market/index.ts";
import { solveVolatility } from "../pricing/index.ts";
import { type Rulebook, rulesOf } from "../rules/index.ts";
import {
  applyPreset,
  CREDIBLE_VOLATILITY,
  firstExpiry,
  isOption,
  type Leg,
  modelPremium,
  optionLegs,
  type Preset,
  pricingInputs,
  type Strategy,
} from "../strategies/index.ts";
import { listingOf } from "./listing.ts";
import type { MarketDay } from "./market-days.ts";
import type { AccountRun, Order } from "./run.ts";
import { neededCash } from "./simulation.ts";
import { simulatedClose, strategyAt } from "./simulator.ts";
import type { AccountState } from "./state.ts";

// The ways into a run, and out of it to the builder.

/** What a one-tap start trades, and what a new account can afford. */
export const USUAL_LOTS = 10;
/** A position that is brought in comes with at least this multiple of the money that it needs. */
const SPARE = 2;

/** Up to the next 1, 2 or 5 followed by zeros. */
function roundSum(least: Numeric): Amount {
  const decade = dec(10).pow(Decimal.max(least, 1).e);
  return amount(decade.times([1, 2, 5].find((multiple) => decade.times(multiple).gte(least)) ?? 10));
}

/** Enough to buy the underlying of the usual lots outright. */
function startingCash(rules: Rulebook, price: Amount): Amount {
  return roundSum(
    dec(price)
      .times(rules.contract.size.value * USUAL_LOTS)
      .times("1.02"),
  );
}

/** A price that is not the model's keeps the volatility that it implies, so that the first close agrees. */
function holding(strategy: Strategy, leg: Leg): Leg {
  if (!isOption(leg)) return leg;
  const close = leg.close ?? leg.premium;
  if (modelPremium(strategy, leg) === close) return leg;
  const price = (Number(close) * quoteMultiplier(rulesOf(strategy), leg.size)) / leg.size;
  const implied = solveVolatility({ ...pricingInputs(strategy, leg), price });
  return implied !== null && implied <= CREDIBLE_VOLATILITY ? { ...leg, volatility: implied } : leg;
}

/** A run that starts with a strategy's legs, and with money to spare for them, and ends at its first expiry. */
export function runOf(strategy: Strategy): AccountRun {
  const { rulebook, date, underlying, volatility, rate, fees, feeRates, legs } = strategy;
  const rules = rulesOf(strategy);
  const months = optionLegs(strategy).length > 0 ? [] : expiriesOf(boardOf(strategy).contracts);
  const run: AccountRun = {
    kind: "account",
    version: 1,
    ...{ rulebook, date, underlying, volatility, rate, fees, feeRates },
    expiry: months.find((month) => month > date) ?? firstExpiry(strategy),
    cash: startingCash(rules, underlying.price),
    holdings: legs.map((leg) => holding(strategy, leg)),
    client: "person",
    holidays: [],
    path: { kind: "story", story: "rally" },
    events: [],
    actions: [],
    day: 0,
  };
  const needed = dec(neededCash(run));
  return needed.isZero() ? run : { ...run, cash: roundSum(needed.times(SPARE)) };
}

/** The orders that open a preset on a day's board. Purchases go first, since they may cover the sales. */
export function presetOrders(run: AccountRun, today: MarketDay, preset: Preset, lots: number): Order[] {
  const contracts = today.board
    .filter(({ expiry }) => expiry === run.expiry)
    .flatMap(({ strike, size, expiry }) =>
      (["call", "put"] as const).map((type) => ({ type, strike, size, expiry })),
    )
    .map((contract) => ({ ...contract, close: simulatedClose(run, today, contract) }));
  const { legs } = applyPreset(
    { ...strategyAt(run, today), board: { kind: "market", contracts } },
    preset,
    lots,
  );
  return [...legs]
    .sort((a, b) => Number(a.side === "short") - Number(b.side === "short"))
    .map((leg) => ({
      ...(isOption(leg)
        ? { type: leg.type, strike: leg.strike, size: leg.size, expiry: leg.expiry }
        : { type: leg.type }),
      side: leg.side === "long" ? "buy" : "sell",
      count: leg.count,
    }));
}

/** What the account holds on a day, as a strategy opened at that day's closes. */
export function strategyOf(
  run: AccountRun,
  today: MarketDay,
  { positions, underlying, price }: AccountState,
): Strategy {
  const held = (count: number) => ({ side: count > 0 ? "long" : "short", count: Math.abs(count) }) as const;
  const legs = positions.map(
    ({ close, ...position }): Leg => ({
      ...position,
      ...held(position.count),
      premium: close,
      volatility: listingOf(today.board, position)?.volatility?.[position.type],
    }),
  );
  if (underlying !== 0) legs.push({ type: "underlying", ...held(underlying), price });
  return { ...strategyAt(run, today, legs), date: today.date };
}
