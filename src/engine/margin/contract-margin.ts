import {
  type Calculation,
  difference,
  given,
  type Label,
  larger,
  type Numeric,
  product,
  roundedUp,
  sum,
} from "../core/index.ts";
import { type Contract, intrinsicValue, unitsPerQuote } from "../instruments/index.ts";
import type { Quote } from "../market/index.ts";
import type { Rulebook } from "../rules/index.ts";

/** A written contract with its closing price, quoted as the exchange quotes it. */
export interface WrittenOption extends Contract, Required<Pick<Quote, "close">> {}

export interface Margin<T = Calculation> {
  initial: T;
  required: T;
  minimum: T;
}

function sizeTerm(rules: Rulebook, size: number): Calculation {
  return given({ key: "margin.size", unit: rules.underlying.sizeUnit }, size);
}

/** `max(A × S − out, B × K) × N`, from which both the initial and the required margin start. */
function baseMargin(rules: Rulebook, option: WrittenOption, price: Numeric): Calculation {
  const { a, b, bAppliesTo } = rules.margin;
  const spot = given("margin.price", price);
  const strike = given("margin.strike", option.strike);
  const distance =
    option.type === "call"
      ? difference("margin.distance", strike, spot)
      : difference("margin.distance", spot, strike);
  const byPrice = difference(
    "margin.byPrice",
    product("margin.shareOfPrice", [given({ key: "margin.a", unit: "ratio", provenance: a }, a.value), spot]),
    larger("margin.out", [distance, given("margin.zero", 0)]),
  );
  const onStrike = bAppliesTo.value === "strike";
  const floor = product(
    { key: onStrike ? "margin.strikeFloor" : "margin.priceFloor", provenance: bAppliesTo },
    [given({ key: "margin.b", unit: "ratio", provenance: b }, b.value), onStrike ? strike : spot],
  );
  return product("margin.base", [larger("margin.perUnit", [byPrice, floor]), sizeTerm(rules, option.size)]);
}

/** What one contract would cost to buy back at its close. */
export function closeValue(rules: Rulebook, option: WrittenOption, key = "margin.closeValue"): Calculation {
  const label = { key, subject: { type: option.type, strike: option.strike } };
  if (unitsPerQuote(rules, option) === option.size) return given(label, option.close);
  return product(label, [given("margin.close", option.close), sizeTerm(rules, option.size)]);
}

export function minimumMargin(rules: Rulebook, required: Calculation, key = "margin.minimum"): Calculation {
  const { minimum } = rules.margin;
  const share = given({ key: "margin.minimumShare", unit: "ratio", provenance: minimum }, minimum.value);
  return product({ key, provenance: minimum }, [share, required]);
}

/** The margin of one written contract that nothing covers, at the underlying's `price`. */
export function contractMargin(rules: Rulebook, option: WrittenOption, price: Numeric): Margin {
  const { step, rounding, required: shape, requiredAtLeastInitial } = rules.margin;
  const subject = { type: option.type, side: "short", strike: option.strike } as const;
  const base = baseMargin(rules, option, price);
  const initial = roundedUp(
    { key: "margin.contractInitial", provenance: rounding, subject },
    rounding.value,
    base,
    given({ key: "margin.step", provenance: step }, step.value),
  );

  const label: Label = { key: "margin.contractRequired", provenance: shape, subject };
  const close = closeValue(rules, option);
  let required: Calculation;
  if (shape.value === "initial-plus-close") {
    required = sum(label, [initial, close]);
  } else {
    const inTheMoney = product("margin.inTheMoney", [
      given("margin.inTheMoneyPerUnit", intrinsicValue(option, price)),
      sizeTerm(rules, option.size),
    ]);
    const parts = [base, larger("margin.buyBack", [close, inTheMoney])];
    required = requiredAtLeastInitial
      ? larger({ ...label, provenance: requiredAtLeastInitial }, [
          sum({ key: "margin.byFormula", provenance: shape }, parts),
          initial,
        ])
      : sum(label, parts);
  }
  return { initial, required, minimum: minimumMargin(rules, required, "margin.contractMinimum") };
}
