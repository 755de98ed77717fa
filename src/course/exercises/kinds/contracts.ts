import {
  type Amount,
  amount,
  dec,
  type Numeric,
  type OptionType,
  RIALS_PER_TOMAN,
} from "../../../engine/core/index.ts";
import { monthCounter, tseName, tseSymbol } from "../../../engine/instruments/index.ts";
import { type Trade, tradeValue } from "../../../engine/portfolio/index.ts";
import { sizeFact, typeName } from "../givens.ts";
import { exampleMarket, onMarket, SIDES, TYPES } from "../markets.ts";
import { onTerms, otherType } from "../mistaken-positions.ts";
import { type ExerciseGenerator, type Phrase, phrase } from "../problem.ts";
import { choice, figure } from "../tasks.ts";

/** Typical contract sizes after a corporate action. */
const ADJUSTED_SIZES = [1200, 1250, 1500, 2000];

export const readName: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const contract = market.option(rng.pick(TYPES), "long", rng.between(-2, 2)).instrument;
  const drawn = rng.between(1, 9) * 1000 + rng.between(1, 40);
  // Under the current rules the counter begins with the expiry's month, as on real boards.
  const counter = market.isToday ? monthCounter(contract.expiry, drawn) : amount(drawn);
  const terms = (type: OptionType, strike: Numeric): Phrase =>
    phrase("say.terms", { type: typeName(type), strike: String(strike) });
  return {
    values: {
      symbol: tseSymbol(contract.type, market.stem, counter),
      name: tseName(market.today.underlying.name, contract),
      expiry: contract.expiry,
    },
    ...choice(rng, terms(contract.type, contract.strike), {
      "call-for-put": terms(otherType(contract.type), contract.strike),
      "counter-for-strike": terms(contract.type, Number(counter)),
      "rials-for-tomans": terms(contract.type, dec(contract.strike).times(RIALS_PER_TOMAN)),
    }),
  };
});

export const premiumCost: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const usual = market.option(rng.pick(TYPES), rng.pick(SIDES), rng.between(-1, 1), rng.between(2, 9));
  const leg = rng.chance(0.3) ? onTerms(usual, { size: rng.pick(ADJUSTED_SIZES) }) : usual;
  const costOf = (trade: Trade): Amount => tradeValue(market.rules, trade).value;
  const working = tradeValue(market.rules, leg);
  return {
    variant: leg.side,
    position: market.holding(leg),
    facts: [sizeFact({ ...market, size: leg.instrument.size })],
    working,
    ...figure("rial", working.value, {
      "forgot-size": costOf(onTerms(leg, { size: 1 })),
      "forgot-count": costOf({ ...leg, count: 1 }),
      "usual-size": costOf(onTerms(leg, { size: market.size })),
      "strike-for-premium": costOf({ ...leg, price: leg.instrument.strike }),
    }),
  };
});
