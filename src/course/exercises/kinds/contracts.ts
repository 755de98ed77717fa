import { dec, type Numeric, RIALS_PER_TOMAN } from "../../../engine/core/index.ts";
import { type OptionType, tseName, tseSymbol } from "../../../engine/instruments/index.ts";
import { tradeValue } from "../../../engine/portfolio/index.ts";
import type { OptionLeg } from "../../../engine/strategies/index.ts";
import { exampleMarket, otherType, SIDES, sizeFact, TYPES, typeName } from "../markets.ts";
import { type ExerciseGenerator, type Phrase, phrase } from "../problem.ts";
import { choice, figure } from "../tasks.ts";

/** Typical contract sizes after a corporate action. */
const ADJUSTED_SIZES = [1200, 1250, 1500, 2000];

export const readName: ExerciseGenerator = (rng) => {
  const market = exampleMarket(rng);
  const leg = market.option(rng.pick(TYPES), "long", rng.between(-2, 2));
  const counter = rng.between(1, 9) * 1000 + rng.between(1, 40);
  const terms = (type: OptionType, strike: Numeric): Phrase =>
    phrase("say.terms", { type: typeName(type), strike: String(strike) });
  return {
    rulebook: market.rules.id,
    values: {
      symbol: tseSymbol(leg.type, market.stem, counter),
      name: tseName(market.holding().underlying.name, leg),
      expiry: leg.expiry,
    },
    ...choice(rng, terms(leg.type, leg.strike), {
      "call-for-put": terms(otherType(leg.type), leg.strike),
      "counter-for-strike": terms(leg.type, counter),
      "rials-for-tomans": terms(leg.type, dec(leg.strike).times(RIALS_PER_TOMAN)),
    }),
  };
};

export const premiumCost: ExerciseGenerator = (rng) => {
  const market = exampleMarket(rng);
  const usual = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-1, 1), rng.between(2, 9));
  const leg = rng.chance(0.3) ? { ...usual, size: rng.pick(ADJUSTED_SIZES) } : usual;
  const costIf = (change: Partial<OptionLeg>): string =>
    tradeValue(market.rules, { ...leg, ...change }).value;
  const working = tradeValue(market.rules, leg);
  return {
    rulebook: market.rules.id,
    variant: leg.side,
    position: market.holding(leg),
    facts: [sizeFact({ ...market, size: leg.size })],
    working,
    ...figure("rial", working.value, {
      "forgot-size": costIf({ size: 1 }),
      "forgot-count": costIf({ count: 1 }),
      "usual-size": costIf({ size: market.size }),
      "strike-for-premium": costIf({ premium: leg.strike }),
    }),
  };
};
