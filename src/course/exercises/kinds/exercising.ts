import { profitAt } from "../../../engine/analysis/index.ts";
import { type ClearingStep, settle } from "../../../engine/clearing/index.ts";
import { dec, difference, given } from "../../../engine/core/index.ts";
import { tradeValue } from "../../../engine/portfolio/index.ts";
import { type ExpiryProcedure, imeSaffron1401, tse1395, tse1403 } from "../../../engine/rules/index.ts";
import { finalPriceFact, marketOf, priceAtDepth, sizeFact, someDepth, TYPES } from "../markets.ts";
import { type Answer, type Dealer, say } from "../problem.ts";
import { duel, paymentOn, sceneOf } from "../scenes.ts";
import { choice, figure, result, type Slips, trapsOf } from "../tasks.ts";

/** An option deep in the money, whose buyer sent no request, or a request that may or may not be met. */
export const noRequest: Dealer = (dice) => {
  const market = marketOf(dice);
  const leg = market.option(dice.pick(TYPES), "long", 0, dice.between(1, 9));
  const price = priceAtDepth(leg, dec(leg.premium).plus(someDepth(dice, market)));
  const variant = dice.pick(["silent", "silent", "unmatched", "matched"] as const);
  const scene = duel(market, leg, price, variant === "silent" ? undefined : "cash", variant === "matched");
  const received = given("exercise.received", settle(scene).accounts.you?.cash ?? 0);
  const paid = tradeValue(market.rules, leg);
  const working = difference("strategy.result", received, paid);
  const onPaper = result(profitAt(market.holding(leg), price).value);
  const slips = {
    silent: { "automatic-exercise": onPaper, "premium-refunded": result(0) },
    unmatched: { "consent-is-cash": onPaper, "premium-refunded": result(0) },
    matched: { "forgot-premium": result(received.value), "ignored-request": result(dec(paid.value).neg()) },
  };
  return {
    rulebook: market.rules.id,
    variant,
    position: market.holding(leg),
    facts: [sizeFact(market), finalPriceFact(price)],
    working,
    scene,
    ...choice(dice, result(working.value), slips[variant]),
  };
};

export const settlement: Dealer = (dice) => {
  const market = marketOf(dice);
  const leg = market.option(dice.pick(TYPES), "long", dice.between(-1, 1), dice.between(2, 9));
  const price = priceAtDepth(leg, someDepth(dice, market));
  const inCash = dice.chance(0.5);
  const scene = duel(market, leg, price, inCash ? "cash" : "physical", inCash);
  const [inMoney, strikeValue] = [paymentOn(scene, leg, "cash-settlement"), paymentOn(scene, leg, "strike")];
  const working = inCash ? inMoney : strikeValue;
  return {
    rulebook: market.rules.id,
    variant: inCash ? "cash" : leg.type,
    position: market.holding(leg),
    facts: [sizeFact(market), given("exercise.close", price)],
    working,
    scene,
    ...figure("rial", working.value, {
      "forgot-size": dec(working.value).div(leg.size),
      "forgot-count": dec(working.value).div(leg.count),
      ...(inCash
        ? { "strike-for-difference": strikeValue.value }
        : {
            "difference-for-strike": inMoney.value,
            "price-for-strike": dec(price).times(leg.size * leg.count),
          }),
    }),
  };
};

/** The stage of a procedure that a step belongs to, where it is one that a learner should know. */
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
const SWAPS: Record<ExpiryProcedure, Slips<[string, string]>> = {
  "one-day": {
    "delivery-before-cash": ["cash-first", "delivery"],
    "money-before-shares": ["shares", "money"],
  },
  "two-days": { "delivery-before-cash": ["cash", "delivery"] },
  "into-futures": { "assigned-before-funding": ["buyer-cover", "delivery"] },
};

export const expiryOrder: Dealer = (dice) => {
  const market = marketOf(dice, dice.pick([tse1403, tse1395, imeSaffron1401]));
  const procedure = market.rules.expiry.procedure.value;
  const leg = market.option(dice.pick(TYPES), "long", 0);
  const onShares = market.rules.underlying === "shares";
  // Every way of settling is taken by someone, so that the engine goes through every stage.
  const scene = sceneOf(market, leg, priceAtDepth(leg, someDepth(dice, market)), {
    trades: [
      ["sara", "kaveh", 2],
      ["mina", "kaveh", 2],
      ["mina", "reza", 3],
    ],
    requests: [
      { account: "sara", settlement: onShares ? "cash" : "physical" },
      { account: "mina", settlement: onShares ? "cash-then-physical" : "physical" },
      ...(onShares ? [{ account: "kaveh", settlement: "cash-then-physical" } as const] : []),
    ],
  });
  const stages = [...new Set(settle(scene).steps.flatMap((step) => stageOf(step, procedure) ?? []))];
  const cards = dice.shuffled(stages);
  if (cards.join() === stages.join()) return undefined;
  const answerOf = (order: string[]): Answer => order.map((stage) => cards.indexOf(stage));
  return {
    rulebook: market.rules.id,
    variant: procedure,
    scene,
    task: { form: "order", cards: cards.map((stage) => say(`stages.${procedure}.${stage}`)) },
    right: answerOf(stages),
    traps: trapsOf(SWAPS[procedure], ([a, b]) =>
      answerOf(stages.map((stage) => (stage === a ? b : stage === b ? a : stage))),
    ),
  };
};
