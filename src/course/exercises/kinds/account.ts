import { clientCap, sameDirection } from "../../../engine/account/index.ts";
import { type Amount, amount, type Calculation, dec, difference, given } from "../../../engine/core/index.ts";
import { feesPaid } from "../../../engine/fees/index.ts";
import { adjustmentOf, type Contract, theoreticalPrice } from "../../../engine/instruments/index.ts";
import { isOption, netTrades, type Trade } from "../../../engine/portfolio/index.ts";
import type { FeeSettings } from "../../../engine/rules/index.ts";
import {
  type ExampleMarket,
  exampleMarket,
  finalPriceFact,
  onTerms,
  otherType,
  priceInMoneyBy,
  randomDistance,
  SIDES,
  sizeFact,
  TYPES,
  typeName,
} from "../markets.ts";
import { type ExerciseGenerator, type Problem, phrase } from "../problem.ts";
import type { Rng } from "../rng.ts";
import { paymentOn, twoPartyExpiry } from "../scenarios.ts";
import { figure, quantity } from "../tasks.ts";

const CHARGED: FeeSettings = { charged: true };

function tradeFee(rng: Rng, market: ExampleMarket): Problem {
  const leg = market.option(
    rng.pick(TYPES),
    rng.pick(SIDES),
    rng.between(-1, 1),
    rng.pick([20, 50, 100, 200]),
  );
  const feeOn = (traded: Trade<Contract>): Calculation =>
    feesPaid({ trades: [traded], fees: CHARGED }, market.today)[0] as Calculation;
  const working = feeOn(leg);
  return {
    rulebook: market.rules.id,
    variant: "trade",
    position: market.holding(leg),
    facts: [
      sizeFact(market),
      given({ key: "strategy.feeRate", unit: "ratio" }, market.rules.fees.optionTrade.value),
    ],
    working,
    ...figure("rial", working.value, {
      "fee-on-strike": feeOn({ ...leg, price: leg.instrument.strike }).value,
      "forgot-count": feeOn({ ...leg, count: 1 }).value,
    }),
  };
}

function deliveryTax(rng: Rng, market: ExampleMarket): Problem {
  const count = rng.between(2, 8);
  const leg = rng.chance(0.5)
    ? market.option("call", "short", 0, count)
    : market.option("put", "long", 0, count);
  const price = priceInMoneyBy(leg, randomDistance(rng, market));
  const scenarioFor = (held: Trade<Contract>) => ({
    ...twoPartyExpiry(market, held, price, "physical"),
    fees: CHARGED,
  });
  const taxOn = (held: Trade<Contract>): Calculation => paymentOn(scenarioFor(held), held, "tax");
  const working = taxOn(leg);
  return {
    rulebook: market.rules.id,
    variant: "tax",
    position: market.holding(leg),
    facts: [
      sizeFact(market),
      finalPriceFact(price),
      given({ key: "expiry.taxRate", unit: "ratio" }, market.rules.fees.deliveryTax.value),
    ],
    working,
    scenario: scenarioFor(leg),
    ...figure("rial", working.value, {
      "price-for-strike": taxOn(onTerms(leg, { strike: price })).value,
      "forgot-count": taxOn({ ...leg, count: 1 }).value,
      "forgot-size": taxOn(onTerms(leg, { size: 1 })).value,
    }),
  };
}

export const fees: ExerciseGenerator = (rng) => rng.pick([tradeFee, deliveryTax])(rng, exampleMarket(rng));

export const adjustment: ExerciseGenerator = (rng) => {
  const market = exampleMarket(rng);
  const { strike, size } = market.option("call", "long", rng.between(-2, 2)).instrument;
  const variant = rng.pick(["strike", "size", "dividend"] as const);
  const common = { rulebook: market.rules.id, variant };
  const facts = [given("strategy.strike", strike), sizeFact(market)];
  if (variant === "dividend") {
    const dividend = amount(market.priceUnit * rng.between(2, 9));
    const working = adjustmentOf({ strike, size }, { kind: "dividend", amount: dividend }).strike;
    return {
      ...common,
      facts: [...facts, given("adjustment.dividend", dividend)],
      working,
      ...figure("rial", working.value, {
        unadjusted: strike,
        "adjusted-backwards": dec(strike).plus(dividend),
      }),
    };
  }
  const close = amount(market.spot);
  const theoretical = theoreticalPrice(close, rng.pick(["0.25", "1", "1.5", "3", "4"]));
  const adjusted = (from: Amount, to: Amount): Calculation =>
    adjustmentOf({ strike, size }, { kind: "capital-increase", close: from, theoretical: to })[variant];
  const working = adjusted(close, theoretical);
  return {
    ...common,
    facts: [...facts, given("adjustment.close", close), given("adjustment.theoretical", theoretical)],
    working,
    ...figure(variant === "size" ? "shares" : "rial", working.value, {
      unadjusted: variant === "size" ? size : strike,
      "adjusted-backwards": adjusted(theoretical, close).value,
    }),
  };
};

export const positionLimit: ExerciseGenerator = (rng) => {
  const market = exampleMarket(rng);
  const [client, type] = [rng.pick(["person", "company"] as const), rng.pick(TYPES)];
  const cap = clientCap(market.rules, client);
  if (!cap) return undefined;
  const randomCount = (): number => (cap / 40) * rng.between(1, 15);
  const bought = market.option(type, "long", 0, randomCount());
  const sameWay = market.option(otherType(type), "short", -1, randomCount());
  const oppositeWay = market.option(otherType(type), "long", 1, randomCount());
  const legs = rng.shuffled([bought, sameWay, oppositeWay]);
  const { positions } = netTrades(market.rules, legs);
  const used = sameDirection(market.rules, positions.filter(isOption), bought.instrument)[
    type === "call" ? "up" : "down"
  ];
  const limit = given(
    { key: "exercise.cap", unit: "contracts", provenance: market.rules.limits[client] },
    cap,
  );
  const working = difference(
    { key: "exercise.room", unit: "contracts" },
    limit,
    given({ key: "exercise.sameDirection", unit: "contracts" }, used),
  );
  if (cap - used - oppositeWay.count < 0) return undefined;
  return {
    rulebook: market.rules.id,
    values: { type: typeName(type), other: typeName(otherType(type)) },
    facts: [limit],
    tables: [
      {
        caption: phrase("listing.held"),
        columns: [phrase("listing.position"), phrase("listing.contracts")],
        rows: legs.map((leg) => [
          phrase(`common:position.${leg.side}.${leg.instrument.type}`),
          quantity(leg.count),
        ]),
      },
    ],
    working,
    ...figure("contracts", working.value, {
      "ignored-same-direction": cap - bought.count,
      "counted-opposite": cap - used - oppositeWay.count,
      "netted-opposite": cap - used + oppositeWay.count,
    }),
  };
};
