import {
  type Calculation,
  type Decimal,
  dec,
  difference,
  given,
  modelled,
  quotient,
  sideOf,
  sum,
  ZERO,
} from "../core/index.ts";
import { isContract } from "../instruments/index.ts";
import type { MarketState } from "../market/index.ts";
import { type Book, openOptions, positionsOf, signedUnits, subjectOf } from "../portfolio/index.ts";
import { cashResult, type GainOrLoss, profitAt, resultAt } from "./payoff.ts";
import { type Extreme, extremeAt, type PayoffSummary } from "./payoff-summary.ts";
import { isBreakEven, regionsOf, type SignedPoint } from "./regions.ts";

// Where all legs expire together the result is straight between strikes, so it is solved exactly from them.

interface Kink {
  price: Decimal;
  result: Decimal;
  /** Of the stretch above this price. */
  slope: Decimal;
}

/** Price zero, then each strike, ascending. */
function kinksOf(book: Book, market: MarketState): Kink[] {
  const { rules } = market;
  let result = cashResult(book, market);
  let slope = ZERO;
  for (const position of positionsOf(book, market)) {
    const { instrument } = position;
    const units = signedUnits(rules, position);
    if (instrument.type === "underlying") slope = slope.plus(units);
    if (instrument.type !== "put") continue;
    result = result.plus(units.times(instrument.strike));
    slope = slope.minus(units);
  }
  let last: Kink = { price: ZERO, result, slope };
  const kinks = [last];
  for (const position of openOptions(book, market).sort((a, b) =>
    dec(a.instrument.strike).cmp(b.instrument.strike),
  )) {
    const price = dec(position.instrument.strike);
    if (!price.eq(last.price)) {
      last = {
        price,
        result: last.result.plus(last.slope.times(price.minus(last.price))),
        slope: last.slope,
      };
      kinks.push(last);
    }
    last.slope = last.slope.plus(signedUnits(rules, position));
  }
  return kinks;
}

/** How fast the result moves on the stretch above a kink, as a positive figure, leg by leg. */
function explainSlope(book: Book, market: MarketState, { price, slope }: Kink, key: string): Calculation {
  const moving = positionsOf(book, market).filter(
    ({ instrument }) =>
      !isContract(instrument) || price.gte(instrument.strike) === (instrument.type === "call"),
  );
  const parts = moving.map((position) => {
    const along = (position.instrument.type === "put") === slope.lt(0) ? 1 : -1;
    const subject = subjectOf(position.instrument, sideOf(position.count));
    return given(
      { key: "strategy.legSlope", unit: "number", subject },
      signedUnits(market.rules, position).times(along),
    );
  });
  return sum({ key, unit: "number" }, parts);
}

/** From the nearer strike, the price must move far enough to use up the gain or loss there. */
function crossing(book: Book, market: MarketState, low: Kink, high: Kink | undefined): Calculation {
  const from = high && (low.price.isZero() || high.result.abs().lt(low.result.abs())) ? high : low;
  const reading = from.result.gt(0) ? "gain" : "loss";
  const there = resultAt(book, market, from.price, reading, `strategy.${reading}There`);
  const distance = quotient("strategy.distance", there, explainSlope(book, market, low, "strategy.slope"));
  const start = given(from.price.isZero() ? "strategy.zeroPrice" : "strategy.strike", from.price);
  return from === low
    ? sum("strategy.breakEven", [start, distance])
    : difference("strategy.breakEven", start, distance);
}

function extreme(book: Book, market: MarketState, kinks: Kink[], reading: GainOrLoss): Extreme {
  const direction = reading === "gain" ? 1 : -1;
  const last = kinks[kinks.length - 1] as Kink;
  if (last.slope.cmp(0) === direction)
    return { unlimited: true, term: explainSlope(book, market, last, `strategy.${reading}Slope`) };
  // Of equal results the one at a strike explains more than the one at price zero.
  const best = kinks.reduce((a, b) =>
    b.result.cmp(a.result) === direction || (a.price.isZero() && b.result.eq(a.result)) ? b : a,
  );
  return extremeAt(book, market, best.price, reading);
}

export function summaryFromKinks(book: Book, market: MarketState): PayoffSummary {
  const kinks = kinksOf(book, market);
  const last = kinks[kinks.length - 1] as Kink;
  const tail = last.slope.cmp(0) || last.result.cmp(0);
  const points: (SignedPoint & { explain(): Calculation })[] = [];
  kinks.forEach((kink, index) => {
    const next = kinks[index + 1];
    const sign = kink.result.cmp(0);
    const explain = (): Calculation =>
      modelled("strategy.touch", kink.price, [profitAt(book, market, kink.price)]);
    points.push({ price: kink.price.toNumber(), sign, explain });
    if (sign * (next ? next.result.cmp(0) : tail) >= 0) return;
    const term = crossing(book, market, kink, next);
    points.push({ price: Number(term.value), sign: 0, explain: () => term });
  });
  return {
    breakEvens: points.filter((_, index) => isBreakEven(points, index, tail)).map((point) => point.explain()),
    maxProfit: extreme(book, market, kinks, "gain"),
    maxLoss: extreme(book, market, kinks, "loss"),
    regions: regionsOf(points, tail),
  };
}
