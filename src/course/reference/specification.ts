import type { Rulebook } from "../../engine/rules/index.ts";
import { choice, exchangeWide, type Fact, factWithForm, figure, optional } from "./facts.ts";

function marginFacts(rules: Rulebook): Fact[] {
  const { margin } = rules;
  const offsets = margin.offsets.map((offset) => factWithForm(`offset-${offset.value}`, "value", offset));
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
    ...(offsets.length > 0 ? offsets : [{ ...exchangeWide(rules, "offsets"), form: "none" }]),
    ...(offsets.length > 1 ? [factWithForm("grouping", "value", margin.required)] : []),
    ...optional(margin.futures, (rule) => figure("futures-margin", rule)),
  ];
}

function limitFacts({ limits }: Rulebook): Fact[] {
  return [
    figure("limit-person", limits.person),
    figure("limit-company", limits.company),
    ...optional(limits.scope, (rule) => choice("limit-scope", rule)),
    ...optional(limits.exempt, (rule) => factWithForm("limit-exempt", rule.value.join("-"), rule)),
    figure("limit-market", limits.market),
    figure("limit-broker", limits.broker),
    ...optional(limits.release, (rule) => figure("limit-release", rule)),
  ];
}

function tradingFacts({ trading }: Rulebook): Fact[] {
  const { weekdays, hours, openingMinutes } = trading;
  return [
    factWithForm("weekdays", `to-${Math.max(...weekdays.value)}`, weekdays),
    ...optional(hours, (rule) => factWithForm("hours", "value", rule, rule.value)),
    ...optional(openingMinutes, (rule) => figure("opening", rule)),
  ];
}

function feeFacts({ fees, underlying }: Rulebook): Fact[] {
  const onShares = [
    figure("fee-buy", fees.underlyingBuy),
    figure("fee-sell", fees.underlyingSell),
    ...optional(fees.fundUnits, (rule) =>
      factWithForm("fee-funds", "value", rule, { ...rule.value.equity, gold: rule.value.gold.buy }),
    ),
    figure("tax", fees.deliveryTax),
    ...optional(fees.fundsExempt, (rule) => choice("tax-funds", rule)),
  ];
  return [
    figure("fee-trade", fees.optionTrade),
    figure("fee-exercise", fees.exercise),
    choice("fee-exercise-base", fees.exerciseBase),
    ...(underlying.hasIssuer ? onShares : []),
  ];
}

function settlementFacts({ expiry, trading }: Rulebook): Fact[] {
  const day = (name: string, rule: typeof expiry.paymentDay): Fact =>
    rule.value === 0 ? factWithForm(name, "same-day", rule) : figure(name, rule);
  return [
    choice("settlement", expiry.procedure),
    choice("fraction", expiry.cashForFraction),
    ...optional(expiry.cashWhenHalted, (rule) => choice("halted", rule)),
    ...optional(trading.haltedClosing, (rule) => factWithForm("halted-closing", "value", rule, rule.value)),
    day("delivery-day", expiry.deliveryDay),
    day("payment-day", expiry.paymentDay),
  ];
}

/** The twenty items that TSE's questions and answers list for a specification, in their order. */
const ITEMS = {
  underlying: (rules) => [
    exchangeWide(rules, "underlying"),
    choice("reference-price", rules.contract.roundsPrice),
  ],
  symbol: (rules) => [exchangeWide(rules, "symbol")],
  size: ({ contract: { size }, underlying }) => [
    factWithForm("size", underlying.name, size, { value: size.value }),
  ],
  interval: ({ contract: { ladder } }) => [
    { ...factWithForm("ladder", "value", ladder), ladder: ladder.value },
  ],
  margin: marginFacts,
  style: ({ contract, expiry }) => [
    choice("style", contract.style),
    choice("procedure", expiry.procedure),
    ...optional(expiry.deadline, (rule) =>
      factWithForm("deadline", "at" in rule.value ? "at" : "after-close", rule, rule.value),
    ),
  ],
  allocation: ({ expiry }) => [choice("allocation", expiry.allocation)],
  tick: (rules) => [
    figure("tick", rules.contract.tick),
    { ...exchangeWide(rules, "option-band"), form: "none" },
    figure("underlying-band", rules.trading.dailyBand),
  ],
  months: (rules) => [exchangeWide(rules, "months")],
  period: (rules) => [exchangeWide(rules, "period")],
  currency: ({ contract }) => [choice("quoted", contract.premiumPer)],
  limits: limitFacts,
  penalties: ({ expiry }) => [figure("penalty", expiry.penalty), choice("penalty-base", expiry.penaltyBase)],
  collateral: ({ margin }) => [choice("collateral", margin.collateralCap)],
  listing: (rules) => [exchangeWide(rules, "listing")],
  exercise: (rules) => [exchangeWide(rules, "exercise")],
  hours: tradingFacts,
  fees: feeFacts,
  settlement: settlementFacts,
  order: ({ contract: { orderSize } }) => [factWithForm("order", "value", orderSize, orderSize.value)],
} satisfies Record<string, (rules: Rulebook) => Fact[]>;

export type ItemId = keyof typeof ITEMS;
export const ITEM_IDS = Object.keys(ITEMS) as ItemId[];

/** Of IME's options on goods, the boards show no more than this. */
const KNOWN_OF_GOODS: readonly ItemId[] = ["size", "margin", "currency", "fees"];

function factsOf(item: ItemId, rules: Rulebook): Fact[] {
  if (rules.underlying.expiryModelled || KNOWN_OF_GOODS.includes(item)) return ITEMS[item](rules);
  return [{ name: "unknown", form: "value" }];
}

/** One fact across the rulebooks shown; undefined where a rulebook lacks it. */
export interface SpecificationRow {
  name: string;
  facts: (Fact | undefined)[];
  /** Why a fact is missing: there is no such rule, or the sources do not state it. */
  gap: "absent" | "unstated";
  /** Whether the rules differ, ignoring confidence and source. */
  differs: boolean;
}

/** Rules that any market may have, so a missing one is unstated rather than absent. */
const UNSTATED = [
  "deadline",
  "hours",
  "opening",
  "halted",
  "halted-closing",
  "limit-scope",
  "limit-exempt",
  "limit-release",
];

const comparisonKey = (fact?: Fact): string => JSON.stringify(fact && [fact.form, fact.figures, fact.ladder]);

/** An item of one rulebook's specification, or of several side by side. */
export function rowsOf(item: ItemId, rulebooks: readonly Rulebook[]): SpecificationRow[] {
  const columns = rulebooks.map((rules) => factsOf(item, rules));
  const names = new Set(columns.flat().map((fact) => fact.name));
  return [...names].map((name) => {
    const facts = columns.map((column) => column.find((fact) => fact.name === name));
    const gap = UNSTATED.includes(name) ? "unstated" : "absent";
    return { name, facts, gap, differs: new Set(facts.map(comparisonKey)).size > 1 };
  });
}
