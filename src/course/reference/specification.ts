import type { Rulebook } from "../../engine/rules/index.ts";
import { choice, type Fact, figure, optional, phrased, standing } from "./facts.ts";

function marginFacts(rules: Rulebook): Fact[] {
  const { margin } = rules;
  const offsets = margin.offsets.map((offset) => phrased(`offset-${offset.value}`, "value", offset));
  return [
    figure("margin-a", margin.a),
    figure("margin-b", margin.b),
    choice("margin-b-base", margin.bAppliesTo),
    figure("margin-step", margin.step),
    choice("margin-rounding", margin.rounding),
    choice("margin-required", margin.required),
    ...optional(margin.requiredAtLeastInitial, (rule) => choice("margin-floor", rule)),
    figure("margin-minimum", margin.minimum),
    choice("margin-call", margin.callRestores),
    ...(offsets.length > 0 ? offsets : [{ ...standing(rules, "offsets"), form: "none" }]),
    ...optional(margin.futures, (rule) => figure("futures-margin", rule)),
  ];
}

function limitFacts({ limits }: Rulebook): Fact[] {
  return [
    figure("limit-person", limits.person),
    figure("limit-company", limits.company),
    ...optional(limits.scope, (rule) => choice("limit-scope", rule)),
    ...optional(limits.exempt, (rule) => phrased("limit-exempt", rule.value.join("-"), rule)),
    figure("limit-market", limits.market),
    figure("limit-broker", limits.broker),
    ...optional(limits.release, (rule) => figure("limit-release", rule)),
  ];
}

function tradingFacts({ trading }: Rulebook): Fact[] {
  const { weekdays, hours, openingMinutes } = trading;
  return [
    phrased("weekdays", `to-${Math.max(...weekdays.value)}`, weekdays),
    ...optional(hours, (rule) => phrased("hours", "value", rule, rule.value)),
    ...optional(openingMinutes, (rule) => figure("opening", rule)),
  ];
}

function feeFacts({ fees, underlying }: Rulebook): Fact[] {
  const onShares = [
    figure("fee-buy", fees.underlyingBuy),
    figure("fee-sell", fees.underlyingSell),
    figure("tax", fees.deliveryTax),
    ...optional(fees.fundsExempt, (rule) => choice("tax-funds", rule)),
  ];
  return [
    figure("fee-trade", fees.optionTrade),
    figure("fee-exercise", fees.exercise),
    choice("fee-exercise-base", fees.exerciseBase),
    ...(underlying === "shares" ? onShares : []),
  ];
}

function settlementFacts({ expiry }: Rulebook): Fact[] {
  const day = (name: string, rule: typeof expiry.paymentDay): Fact =>
    rule.value === 0 ? phrased(name, "same-day", rule) : figure(name, rule);
  return [
    choice("settlement", expiry.procedure),
    choice("fraction", expiry.cashForFraction),
    ...optional(expiry.cashWhenHalted, (rule) => choice("halted", rule)),
    day("delivery-day", expiry.deliveryDay),
    day("payment-day", expiry.paymentDay),
  ];
}

/** The twenty items that TSE's questions and answers list for a specification, in their order. */
const ITEMS = {
  underlying: (rules) => [
    standing(rules, "underlying"),
    choice("reference-price", rules.contract.roundsPrice),
  ],
  symbol: (rules) => [standing(rules, "symbol")],
  size: ({ contract: { size }, underlying }) => [phrased("size", underlying, size, { value: size.value })],
  interval: ({ contract: { ladder } }) => [{ ...phrased("ladder", "value", ladder), ladder: ladder.value }],
  margin: marginFacts,
  style: ({ contract, expiry }) => [
    choice("style", contract.style),
    choice("procedure", expiry.procedure),
    ...optional(expiry.deadline, (rule) =>
      phrased("deadline", "at" in rule.value ? "at" : "after-close", rule, rule.value),
    ),
  ],
  allocation: ({ expiry }) => [choice("allocation", expiry.allocation)],
  tick: (rules) => [
    figure("tick", rules.contract.tick),
    { ...standing(rules, "option-band"), form: "none" },
    figure("underlying-band", rules.trading.dailyBand),
  ],
  months: (rules) => [standing(rules, "months")],
  period: (rules) => [standing(rules, "period")],
  currency: ({ contract }) => [choice("quoted", contract.premiumPer)],
  limits: limitFacts,
  penalties: ({ expiry }) => [figure("penalty", expiry.penalty), choice("penalty-base", expiry.penaltyBase)],
  collateral: ({ margin }) => [choice("collateral", margin.collateralCap)],
  listing: (rules) => [standing(rules, "listing")],
  exercise: (rules) => [standing(rules, "exercise")],
  hours: tradingFacts,
  fees: feeFacts,
  settlement: settlementFacts,
  order: ({ contract: { orderSize } }) => [phrased("order", "value", orderSize, orderSize.value)],
} satisfies Record<string, (rules: Rulebook) => Fact[]>;

export type ItemId = keyof typeof ITEMS;
export const ITEM_IDS = Object.keys(ITEMS) as ItemId[];

/** One fact across the rulebooks shown; a rulebook that has no such fact leaves a gap. */
export interface Row {
  name: string;
  facts: (Fact | undefined)[];
  /** What a gap means: that there is no such thing, or only that our sources do not give it. */
  gap: "absent" | "unstated";
  /** In what is ruled. A different mark or source alone is no difference. */
  differs: boolean;
}

/** Every market has these, or may have, so a notice's silence is no denial. */
const UNSTATED = ["deadline", "hours", "opening", "halted", "limit-scope", "limit-exempt", "limit-release"];

const ruling = (fact?: Fact): string => JSON.stringify(fact && [fact.form, fact.figures, fact.ladder]);

/** An item of one rulebook's specification, or of several side by side. */
export function rowsOf(item: ItemId, rulebooks: readonly Rulebook[]): Row[] {
  const columns = rulebooks.map((rules) => ITEMS[item](rules));
  const names = new Set(columns.flat().map((fact) => fact.name));
  return [...names].map((name) => {
    const facts = columns.map((column) => column.find((fact) => fact.name === name));
    const gap = UNSTATED.includes(name) ? "unstated" : "absent";
    return { name, facts, gap, differs: new Set(facts.map(ruling)).size > 1 };
  });
}
