import { intrinsicValue, type Option, quoteMultiplier } from "../contracts/option.ts";
import { difference, given, type Label, larger, product, roundedUp, sum, type Term } from "../explanation.ts";
import type { Amount, Numeric } from "../money.ts";
import type { Rulebook } from "../rulebooks/rulebook.ts";

/** A written option with its closing price, quoted as the exchange quotes it. */
export interface WrittenOption extends Option {
  size: number;
  close: Amount;
}

export interface Margin<T = Term> {
  initial: T;
  required: T;
  minimum: T;
}

function sizeTerm(rules: Rulebook, size: number): Term {
  return given({ key: "margin.size", unit: rules.underlying === "shares" ? "shares" : "units" }, size);
}

/** `max(A × S − out, B × K) × N`, from which both the initial and the required margin start. */
function baseMargin(rules: Rulebook, option: WrittenOption, price: Numeric): Term {
  const { a, b, bAppliesTo } = rules.margin;
  const spot = given("margin.price", price);
  const strike = given("margin.strike", option.strike);
  const distance =
    option.type === "call"
      ? difference("margin.distance", strike, spot)
      : difference("margin.distance", spot, strike);
  const byPrice = difference(
    "margin.byPrice",
    product("margin.shareOfPrice", [given({ key: "margin.a", unit: "ratio", basis: a }, a.value), spot]),
    larger("margin.out", [distance, given("margin.zero", 0)]),
  );
  const onStrike = bAppliesTo.value === "strike";
  const floor = product({ key: onStrike ? "margin.strikeFloor" : "margin.priceFloor", basis: bAppliesTo }, [
    given({ key: "margin.b", unit: "ratio", basis: b }, b.value),
    onStrike ? strike : spot,
  ]);
  return product("margin.base", [larger("margin.perUnit", [byPrice, floor]), sizeTerm(rules, option.size)]);
}

/** What one contract would cost to buy back at its close. */
export function closeValue(rules: Rulebook, option: WrittenOption, key = "margin.closeValue"): Term {
  const label = { key, subject: { type: option.type, strike: option.strike } };
  if (quoteMultiplier(rules, option.size) === 1) return given(label, option.close);
  return product(label, [given("margin.close", option.close), sizeTerm(rules, option.size)]);
}

export function minimumMargin(rules: Rulebook, required: Term, key = "margin.minimum"): Term {
  const { minimum } = rules.margin;
  const share = given({ key: "margin.minimumShare", unit: "ratio", basis: minimum }, minimum.value);
  return product({ key, basis: minimum }, [share, required]);
}

/** The margin of one written contract that nothing covers, at the underlying's `price`. */
export function contractMargin(rules: Rulebook, option: WrittenOption, price: Numeric): Margin {
  const { step, rounding, required: shape, requiredAtLeastInitial } = rules.margin;
  const subject = { type: option.type, side: "short", strike: option.strike } as const;
  const base = baseMargin(rules, option, price);
  const initial = roundedUp(
    { key: "margin.contractInitial", basis: rounding, subject },
    rounding.value,
    base,
    given({ key: "margin.step", basis: step }, step.value),
  );

  const label: Label = { key: "margin.contractRequired", basis: shape, subject };
  const close = closeValue(rules, option);
  let required: Term;
  if (shape.value === "initial-plus-close") {
    required = sum(label, [initial, close]);
  } else {
    const inTheMoney = product("margin.inTheMoney", [
      given("margin.inTheMoneyPerUnit", intrinsicValue(option, price)),
      sizeTerm(rules, option.size),
    ]);
    const parts = [base, larger("margin.buyBack", [close, inTheMoney])];
    required = requiredAtLeastInitial
      ? larger({ ...label, basis: requiredAtLeastInitial }, [
          sum({ key: "margin.byFormula", basis: shape }, parts),
          initial,
        ])
      : sum(label, parts);
  }
  return { initial, required, minimum: minimumMargin(rules, required, "margin.contractMinimum") };
}
