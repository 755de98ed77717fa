import {
  type Calculation,
  difference,
  given,
  type Label,
  larger,
  type Numeric,
  nextStep,
  product,
  sum,
} from "../core/index.ts";
import {
  type Contract,
  closeValue,
  explainIntrinsic,
  intrinsicValue,
  type OptionTerms,
  sizeTerm,
} from "../instruments/index.ts";
import type { Quote } from "../market/index.ts";
import { subjectOf } from "../portfolio/index.ts";
import { type Rulebook, ruleRatio } from "../rules/index.ts";

/** A written contract with its closing price, quoted as the exchange quotes it. */
export interface WrittenOption extends Contract, Required<Pick<Quote, "close">> {}

export interface Margin<T = Calculation> {
  initial: T;
  required: T;
  minimum: T;
}

export type MarginLevels<T> = Omit<Margin<T>, "minimum">;

/** One written contract's margin in doubles; `close` is what buying it back would cost. */
export type ContractMarginFigures = MarginLevels<number> & { close: number };

/** Whether B applies to this option's strike. Otherwise it applies to the underlying's price. */
export function floorIsOnStrike({ margin }: Rulebook, { type }: OptionTerms): boolean {
  return margin.bAppliesTo.value === "strike" || type === "put";
}

/** `max(A × S − out, B × K) × N`, from which both the initial and the required margin start. */
function baseMargin(rules: Rulebook, option: WrittenOption, price: Numeric): Calculation {
  const { a, b, bAppliesTo } = rules.margin;
  const spot = given("margin.price", price);
  const strike = given("margin.strike", option.strike);
  // Strike and price are exchanged, which gives how far the option is out of the money.
  const distance = explainIntrinsic("margin.distance", option.type, strike, spot);
  const byPrice = difference(
    "margin.byPrice",
    product("margin.shareOfPrice", [ruleRatio("margin.a", a), spot]),
    larger("margin.out", [distance, given("margin.zero", 0)]),
  );
  const onStrike = floorIsOnStrike(rules, option);
  const floor = product(
    { key: onStrike ? "margin.strikeFloor" : "margin.priceFloor", provenance: bAppliesTo },
    [ruleRatio("margin.b", b), onStrike ? strike : spot],
  );
  return product("margin.base", [
    larger("margin.perUnit", [byPrice, floor]),
    sizeTerm("margin.size", rules, option.size),
  ]);
}

export function minimumMargin(rules: Rulebook, required: Calculation, key = "margin.minimum"): Calculation {
  const { minimum } = rules.margin;
  return product({ key, provenance: minimum }, [ruleRatio("margin.minimumShare", minimum), required]);
}

/** The margin of one written contract that nothing covers, at the underlying's `price`. */
export function contractMargin(rules: Rulebook, option: WrittenOption, price: Numeric): Margin {
  const { step, rounding, required: shape, requiredAtLeastInitial } = rules.margin;
  const subject = subjectOf(option, "short");
  const base = baseMargin(rules, option, price);
  const initial = nextStep(
    { key: "margin.contractInitial", provenance: rounding, subject },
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
      sizeTerm("margin.size", rules, option.size),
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

export function contractMarginFigures(
  rules: Rulebook,
  option: WrittenOption,
  { initial, required }: Margin,
): ContractMarginFigures {
  return {
    initial: Number(initial.value),
    required: Number(required.value),
    close: Number(closeValue(rules, option).value),
  };
}
