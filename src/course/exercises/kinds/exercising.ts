import { type ClearingStep, settle } from "../../../engine/clearing/index.ts";
import { dec, difference, given } from "../../../engine/core/index.ts";
import { tradeValue } from "../../../engine/portfolio/index.ts";
import { type ExpiryProcedure, imeSaffron1401, tse1395 } from "../../../engine/rules/index.ts";
import type { TradeRow } from "../../expiries.ts";
import { explainResult, unitsOf } from "../../positions.ts";
import { finalPriceFact, result, sizeFact } from "../givens.ts";
import {
  exampleMarket,
  type MarketDraw,
  onMarket,
  priceInMoney,
  priceInMoneyBy,
  randomDistance,
  TYPES,
} from "../markets.ts";
import { type ExerciseAnswer, type ExerciseGenerator, phrase } from "../problem.ts";
import { expiryAmong, type Person, paymentOn, twoPartyExpiry } from "../scenarios.ts";
import { type ByMistake, choice, distractorsOf, figure } from "../tasks.ts";

/** An in-the-money option with no exercise request, or with a cash request that the writer may refuse. */
export const noRequest: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), "long", 0, rng.between(1, 9));
  const price = priceInMoneyBy(leg, dec(leg.price).plus(randomDistance(rng, market)));
  const variant = rng.pick(["silent", "silent", "unmatched", "matched"] as const);
  const scenario = twoPartyExpiry(
    market,
    leg,
    price,
    variant === "silent" ? "none" : "cash",
    variant === "matched",
  );
  const received = given("exercise.received", settle(scenario).accounts.you?.cash ?? 0);
  const paid = tradeValue(market.rules, leg);
  const working = difference("strategy.result", received, paid);
  const theoreticalResult = result(explainResult(market.holding(leg), price).value);
  const byMistake = {
    silent: { "automatic-exercise": theoreticalResult, "premium-refunded": result(0) },
    unmatched: { "consent-is-cash": theoreticalResult, "premium-refunded": result(0) },
    matched: { "forgot-premium": result(received.value), "ignored-request": result(dec(paid.value).neg()) },
  };
  return {
    variant,
    position: market.holding(leg),
    facts: [sizeFact(market), finalPriceFact(price)],
    working,
    scenario,
    ...choice(rng, result(working.value), byMistake[variant]),
  };
});

export const settlement: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const leg = market.option(rng.pick(TYPES), "long", rng.between(-1, 1), rng.between(2, 9));
  const price = priceInMoney(rng, market, leg);
  const inCash = rng.chance(0.5);
  const scenario = twoPartyExpiry(market, leg, price, inCash ? "cash" : "physical", inCash);
  const [inMoney, strikeValue] = [
    paymentOn(scenario, leg, "cash-settlement"),
    paymentOn(scenario, leg, "strike"),
  ];
  const working = inCash ? inMoney : strikeValue;
  return {
    variant: inCash ? "cash" : leg.instrument.type,
    position: market.holding(leg),
    facts: [sizeFact(market), given("exercise.close", price)],
    working,
    scenario,
    ...figure("rial", working.value, {
      "forgot-size": dec(working.value).div(leg.instrument.size),
      "forgot-count": dec(working.value).div(leg.count),
      ...(inCash
        ? { "strike-for-difference": strikeValue.value }
        : {
            "difference-for-strike": inMoney.value,
            "price-for-strike": dec(price).times(unitsOf(leg)),
          }),
    }),
  };
});

/** The stage that a clearing step belongs to, if the course teaches it. */
function stageOf(step: ClearingStep, procedure: ExpiryProcedure): string | undefined {
  switch (step.kind) {
    case "requests":
      return procedure === "two-days" ? `${step.day === -1 ? "cash" : "delivery"}-requests` : "requests";
    case "cover":
      return step.side === "long" ? "buyer-cover" : undefined;
    case "match":
      return step.round === "delivery-after-cash" ? "delivery" : step.round;
    case "payment":
      if (step.payment === "delivery") return procedure === "two-days" ? "final" : "shares";
      if (step.payment === "strike" && procedure === "one-day") return "money";
      return step.payment === "futures" || step.payment === "marking" ? step.payment : undefined;
    default:
      return undefined;
  }
}

/** Pairs of stages that learners put the wrong way round. */
const SWAPS: Record<ExpiryProcedure, ByMistake<[string, string]>> = {
  "one-day": {
    "delivery-before-cash": ["cash-first", "delivery"],
    "money-before-shares": ["shares", "money"],
  },
  "two-days": { "delivery-before-cash": ["cash", "delivery"] },
  "into-futures": { "assigned-before-funding": ["buyer-cover", "delivery"] },
};

const anyProcedure: MarketDraw = (rng, setting) =>
  exampleMarket(rng, setting, rng.pick([setting.tse, tse1395, imeSaffron1401]));

export const expiryOrder: ExerciseGenerator = onMarket(anyProcedure, (rng, market) => {
  const procedure = market.rules.expiry.procedure.value;
  const leg = market.option(rng.pick(TYPES), "long", 0);
  const { cashSettlement } = market.rules.underlying;
  const trades: TradeRow<Person>[] = [
    ["sara", "kaveh", 2],
    ["mina", "kaveh", 2],
    ["mina", "reza", 3],
  ];
  // The requests cover every settlement type, so that every stage occurs.
  const scenario = expiryAmong(
    market,
    leg,
    priceInMoney(rng, market, leg),
    trades,
    cashSettlement
      ? { sara: "cash", mina: "cash-then-physical", kaveh: "cash-then-physical" }
      : { sara: "physical", mina: "physical" },
  );
  const stages = [...new Set(settle(scenario).steps.flatMap((step) => stageOf(step, procedure) ?? []))];
  const cards = rng.shuffled(stages);
  if (cards.join() === stages.join()) return undefined;
  const answerOf = (order: string[]): ExerciseAnswer => order.map((stage) => cards.indexOf(stage));
  return {
    variant: procedure,
    scenario,
    task: { form: "order", cards: cards.map((stage) => phrase(`stages.${procedure}.${stage}`)) },
    right: answerOf(stages),
    distractors: distractorsOf(SWAPS[procedure], ([a, b]) =>
      answerOf(stages.map((stage) => (stage === a ? b : stage === b ? a : stage))),
    ),
  };
});
