import { clientCap, sameDirection } from "../../../engine/account/index.ts";
import { type Amount, amount, type Calculation, dec, difference, given } from "../../../engine/core/index.ts";
import { feesPaid } from "../../../engine/fees/index.ts";
import { adjustmentOf, type Contract, theoreticalPrice } from "../../../engine/instruments/index.ts";
import { isOption, netTrades, type Trade } from "../../../engine/portfolio/index.ts";
import type { FeeSettings } from "../../../engine/rules/index.ts";
import { finalPriceFact, quantity, ratioFact, sizeFact, table, typeName } from "../givens.ts";
import { exampleMarket, onMarket, priceInMoney, SIDES, TYPES } from "../markets.ts";
import { onTerms, otherType } from "../mistaken-positions.ts";
import { type ExerciseGenerator, phrase } from "../problem.ts";
import { paymentOn, twoPartyExpiry } from "../scenarios.ts";
import { figure } from "../tasks.ts";

const CHARGED: FeeSettings = { charged: true };

const tradeFee: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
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
    variant: "trade",
    position: market.holding(leg),
    facts: [sizeFact(market), ratioFact("strategy.feeRate", market.rules.fees.optionTrade.value)],
    working,
    ...figure("rial", working.value, {
      "fee-on-strike": feeOn({ ...leg, price: leg.instrument.strike }).value,
      "forgot-count": feeOn({ ...leg, count: 1 }).value,
    }),
  };
});

const deliveryTax: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const count = rng.between(2, 8);
  const leg = rng.chance(0.5)
    ? market.option("call", "short", 0, count)
    : market.option("put", "long", 0, count);
  const price = priceInMoney(rng, market, leg);
  const scenarioFor = (held: Trade<Contract>) => ({
    ...twoPartyExpiry(market, held, price, "physical"),
    fees: CHARGED,
  });
  const taxOn = (held: Trade<Contract>): Calculation => paymentOn(scenarioFor(held), held, "tax");
  const working = taxOn(leg);
  return {
    variant: "tax",
    position: market.holding(leg),
    facts: [
      sizeFact(market),
      finalPriceFact(price),
      ratioFact("expiry.taxRate", market.rules.fees.deliveryTax.value),
    ],
    working,
    scenario: scenarioFor(leg),
    ...figure("rial", working.value, {
      "price-for-strike": taxOn(onTerms(leg, { strike: price })).value,
      "forgot-count": taxOn({ ...leg, count: 1 }).value,
      "forgot-size": taxOn(onTerms(leg, { size: 1 })).value,
    }),
  };
});

export const fees: ExerciseGenerator = (rng, setting) => rng.pick([tradeFee, deliveryTax])(rng, setting);

export const adjustment: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const { strike, size } = market.option("call", "long", rng.between(-2, 2)).instrument;
  const rule = market.rules.contract.adjusted;
  const variant = rng.pick(["strike", "size", "dividend"] as const);
  const facts = [given("strategy.strike", strike), sizeFact(market)];
  if (variant === "dividend") {
    const dividend = amount(market.priceUnit * rng.between(2, 9));
    const working = adjustmentOf({ strike, size }, { kind: "dividend", amount: dividend }, rule).strike;
    return {
      variant,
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
    adjustmentOf({ strike, size }, { kind: "capital-increase", close: from, theoretical: to }, rule)[variant];
  const working = adjusted(close, theoretical);
  return {
    variant,
    facts: [...facts, given("adjustment.close", close), given("adjustment.theoretical", theoretical)],
    working,
    ...figure(variant === "size" ? "shares" : "rial", working.value, {
      unadjusted: variant === "size" ? size : strike,
      "adjusted-backwards": adjusted(theoretical, close).value,
    }),
  };
});

export const positionLimit: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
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
  const rows = legs.map((leg) => [
    phrase(`common:position.${leg.side}.${leg.instrument.type}`),
    quantity(leg.count),
  ]);
  return {
    values: { type: typeName(type), other: typeName(otherType(type)) },
    facts: [limit],
    tables: [table("held", ["position", "contracts"], rows)],
    working,
    ...figure("contracts", working.value, {
      "ignored-same-direction": cap - bought.count,
      "counted-opposite": cap - used - oppositeWay.count,
      "netted-opposite": cap - used + oppositeWay.count,
    }),
  };
});
