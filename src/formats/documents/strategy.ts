import * as v from "valibot";
import { daysBetween, InputError, type JalaliDate } from "../../engine/core/index.ts";
import { rulesOf } from "../../engine/rules/index.ts";
import { type Leg, MAX_LEGS, type Strategy } from "../../engine/strategies/index.ts";
import { check } from "./check.ts";
import { type DocumentFormat, readDocument } from "./document.ts";
import * as field from "./fields.ts";

const MAX_BOARD_CONTRACTS = 2000;
export const MAX_TERM_DAYS = 3653;

const priceSource = v.optional(field.choiceField(["model", "ask", "bid", "close"]));

const optionLeg = v.object({
  type: field.optionTypeField,
  side: field.sideField,
  count: field.countField,
  strike: field.priceField,
  premium: field.amountField,
  close: v.optional(field.amountField),
  size: v.optional(field.countField),
  expiry: field.dateField,
  volatility: v.optional(field.volatilityField),
  priceSource,
});

const underlyingLeg = v.object({
  type: v.literal("underlying"),
  side: field.sideField,
  count: field.countField,
  price: field.priceField,
  priceSource,
});

export const legField = v.variant("type", [optionLeg, underlyingLeg]);

const listedContract = v.object({
  type: field.optionTypeField,
  strike: field.priceField,
  size: field.countField,
  expiry: field.dateField,
  symbol: v.optional(field.textField),
  close: v.optional(field.amountField),
  bid: v.optional(field.amountField),
  ask: v.optional(field.amountField),
});

const board = v.variant("kind", [
  v.object({ kind: v.literal("built-in"), id: field.textField }),
  v.object({ kind: v.literal("practice"), expiry: field.dateField }),
  v.object({
    kind: v.literal("market"),
    contracts: v.pipe(v.array(listedContract), v.maxLength(MAX_BOARD_CONTRACTS, "board-too-large")),
    expiryModelled: v.optional(v.literal(false)),
  }),
]);

/** The underlying and the terms on which it is priced and traded, which an account shares. */
export const marketFields = {
  underlying: v.object({
    name: v.optional(field.textField, ""),
    price: field.priceField,
    fund: v.optional(field.flagField),
  }),
  volatility: v.optional(field.volatilityField, 0.4),
  rate: v.optional(field.rateField, 0.3),
  fees: v.optional(field.flagField, false),
  feeRates: v.optional(field.feeRatesField),
};

const schema = v.object({
  kind: v.literal("strategy"),
  version: v.literal(1),
  rulebook: field.rulebookField,
  date: field.dateField,
  ...marketFields,
  postedMargin: v.optional(field.amountField),
  board: v.optional(board),
  legs: v.pipe(v.array(legField), v.maxLength(MAX_LEGS, "too-many-legs")),
});

export function checkTerm(date: JalaliDate, expiry: JalaliDate, path: string): void {
  const days = daysBetween(date, expiry);
  if (days < 0) throw new InputError("already-expired", path, { date, expiry });
  if (days > MAX_TERM_DAYS) throw new InputError("term-too-long", path);
}

export const strategyFormat: DocumentFormat<Strategy> = {
  kind: "strategy",
  version: 1,
  check(input) {
    const strategy = check(schema, input);
    const usualSize = rulesOf(strategy).contract.size.value;
    const legs = strategy.legs.map((leg, index): Leg => {
      if (leg.type === "underlying") return leg;
      checkTerm(strategy.date, leg.expiry, `legs[${index}].expiry`);
      return { ...leg, size: leg.size ?? usualSize };
    });
    if (strategy.board?.kind === "practice") checkTerm(strategy.date, strategy.board.expiry, "board.expiry");
    return { ...strategy, legs };
  },
};

export function readStrategy(input: unknown): Strategy {
  return readDocument(strategyFormat, input);
}
