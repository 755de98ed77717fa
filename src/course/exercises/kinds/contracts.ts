import { dec, type Numeric, RIALS_PER_TOMAN } from "../../../engine/core/index.ts";
import { type OptionType, tseName, tseSymbol } from "../../../engine/instruments/index.ts";
import { tradeValue } from "../../../engine/portfolio/index.ts";
import type { OptionLeg } from "../../../engine/strategies/index.ts";
import { marketOf, otherType, SIDES, sizeFact, TYPES, typeName } from "../markets.ts";
import { type Dealer, type Phrase, say } from "../problem.ts";
import { choice, figure } from "../tasks.ts";

/** Sizes such as corporate actions leave behind. */
const ADJUSTED_SIZES = [1200, 1250, 1500, 2000];

export const readName: Dealer = (dice) => {
  const market = marketOf(dice);
  const leg = market.option(dice.pick(TYPES), "long", dice.between(-2, 2));
  const counter = dice.between(1, 9) * 1000 + dice.between(1, 40);
  const terms = (type: OptionType, strike: Numeric): Phrase =>
    say("say.terms", { type: typeName(type), strike: String(strike) });
  return {
    rulebook: market.rules.id,
    values: {
      symbol: tseSymbol(leg.type, market.stem, counter),
      name: tseName(market.holding().underlying.name, leg),
      expiry: leg.expiry,
    },
    ...choice(dice, terms(leg.type, leg.strike), {
      "call-for-put": terms(otherType(leg.type), leg.strike),
      "counter-for-strike": terms(leg.type, counter),
      "rials-for-tomans": terms(leg.type, dec(leg.strike).times(RIALS_PER_TOMAN)),
    }),
  };
};

export const premiumCost: Dealer = (dice) => {
  const market = marketOf(dice);
  const usual = market.option(dice.pick(TYPES), dice.pick(SIDES), dice.between(-1, 1), dice.between(2, 9));
  const leg = dice.chance(0.3) ? { ...usual, size: dice.pick(ADJUSTED_SIZES) } : usual;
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
