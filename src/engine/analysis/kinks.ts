import {
  type Calculation,
  type Decimal,
  dec,
  difference,
  given,
  modelled,
  quotient,
  sum,
  total,
  ZERO,
} from "../core/index.ts";
import { openingFees } from "../fees/index.ts";
import { signedCost, signedUnits, subjectOf } from "../portfolio/index.ts";
import { rulesOf } from "../rules/index.ts";
import { isOption, optionLegs, type Strategy } from "../strategies/index.ts";
import { type GainOrLoss, profitAt, resultAt } from "./payoff.ts";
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
function kinksOf(strategy: Strategy): Kink[] {
  const rules = rulesOf(strategy);
  let result = total(openingFees(strategy).map(({ value }) => value)).neg();
  let slope = ZERO;
  for (const leg of strategy.legs) {
    result = result.minus(signedCost(rules, leg));
    if (leg.type === "underlying") slope = slope.plus(signedUnits(rules, leg));
    if (leg.type !== "put") continue;
    result = result.plus(signedUnits(rules, leg).times(leg.strike));
    slope = slope.minus(signedUnits(rules, leg));
  }
  let last: Kink = { price: ZERO, result, slope };
  const kinks = [last];
  for (const leg of optionLegs(strategy).sort((a, b) => dec(a.strike).cmp(b.strike))) {
    const price = dec(leg.strike);
    if (!price.eq(last.price)) {
      last = {
        price,
        result: last.result.plus(last.slope.times(price.minus(last.price))),
        slope: last.slope,
      };
      kinks.push(last);
    }
    last.slope = last.slope.plus(signedUnits(rules, leg));
  }
  return kinks;
}

/** How fast the result moves on the stretch above a kink, as a positive figure, leg by leg. */
function explainSlope(strategy: Strategy, { price, slope }: Kink, key: string): Calculation {
  const rules = rulesOf(strategy);
  const moving = strategy.legs.filter(
    (leg) => !isOption(leg) || price.gte(leg.strike) === (leg.type === "call"),
  );
  const parts = moving.map((leg) => {
    const along = (leg.type === "put") === slope.lt(0) ? 1 : -1;
    return given(
      { key: "strategy.legPace", unit: "number", subject: subjectOf(leg) },
      signedUnits(rules, leg).times(along),
    );
  });
  return sum({ key, unit: "number" }, parts);
}

/** From the nearer strike, the price must move far enough to use up the gain or loss there. */
function crossing(strategy: Strategy, low: Kink, high: Kink | undefined): Calculation {
  const from = high && (low.price.isZero() || high.result.abs().lt(low.result.abs())) ? high : low;
  const gains = from.result.gt(0);
  const there = resultAt(
    strategy,
    from.price,
    gains ? "gain" : "loss",
    gains ? "strategy.gainThere" : "strategy.lossThere",
  );
  const distance = quotient("strategy.distance", there, explainSlope(strategy, low, "strategy.pace"));
  const start = given(from.price.isZero() ? "strategy.zeroPrice" : "strategy.strike", from.price);
  return from === low
    ? sum("strategy.breakEven", [start, distance])
    : difference("strategy.breakEven", start, distance);
}

function extreme(strategy: Strategy, kinks: Kink[], reading: GainOrLoss): Extreme {
  const direction = reading === "gain" ? 1 : -1;
  const last = kinks[kinks.length - 1] as Kink;
  if (last.slope.cmp(0) === direction)
    return { unlimited: true, term: explainSlope(strategy, last, `strategy.${reading}Pace`) };
  // Of equal results the one at a strike explains more than the one at price zero.
  const best = kinks.reduce((a, b) =>
    b.result.cmp(a.result) === direction || (a.price.isZero() && b.result.eq(a.result)) ? b : a,
  );
  return extremeAt(strategy, best.price, reading);
}

export function summaryFromKinks(strategy: Strategy): PayoffSummary {
  const kinks = kinksOf(strategy);
  const last = kinks[kinks.length - 1] as Kink;
  const tail = last.slope.cmp(0) || last.result.cmp(0);
  const points: (SignedPoint & { explain(): Calculation })[] = [];
  kinks.forEach((kink, index) => {
    const next = kinks[index + 1];
    const sign = kink.result.cmp(0);
    const explain = (): Calculation =>
      modelled("strategy.touch", kink.price, [profitAt(strategy, kink.price)]);
    points.push({ price: kink.price.toNumber(), sign, explain });
    if (sign * (next ? next.result.cmp(0) : tail) >= 0) return;
    const term = crossing(strategy, kink, next);
    points.push({ price: Number(term.value), sign: 0, explain: () => term });
  });
  return {
    breakEvens: points.filter((_, index) => isBreakEven(points, index, tail)).map((point) => point.explain()),
    maxProfit: extreme(strategy, kinks, "gain"),
    maxLoss: extreme(strategy, kinks, "loss"),
    regions: regionsOf(points, tail),
  };
}
