import { analyze } from "../../../engine/analysis/index.ts";
import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { type Decimal, dec } from "../../../engine/core/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import type { OptionLeg } from "../../../engine/strategies/index.ts";
import type { BuildViewState, ExpiryViewState } from "../experiment-state.ts";
import { chart } from "../kit/build.ts";
import { choice } from "../kit/controls.ts";
import { amountFor, expiryOf, expiryView, outcomeOf, request, withRequests } from "../kit/expiries.ts";
import { costOf, holding, KHODRO, option, ZOB } from "../kit/positions.ts";
import { cost, line, reading } from "../kit/readings.ts";
import {
  type ChoiceControl,
  experiment,
  type Lesson,
  type LessonReading,
  practice,
  type WorkingLine,
  working,
} from "../lesson.ts";

const { fees } = rulesOf(ZOB);
const call = option(ZOB, "long", "call", 500, { count: 100 });
const put = option(ZOB, "long", "put", 500, { count: 100 });
const bought = holding(ZOB, call);
const strikeValue = dec(call.strike).times(call.size * call.count);

const exercised = (leg: OptionLeg, price: number): ExpiryScenario => ({
  ...withRequests(expiryOf(ZOB, leg, price, [["you", "reza", leg.count]]), { you: "physical" }),
  fees: true,
});
const delivered = exercised(call, 600);
const putDelivered = withRequests(exercised(put, 400), { reza: "cash-then-physical" });

function feesControl<S extends BuildViewState | ExpiryViewState>(): ChoiceControl<S> {
  return choice("fees", ["off", "on"], {
    get: ({ document }) => (document.fees ? "on" : "off"),
    set: (state, value) => ({ ...state, document: { ...state.document, fees: value === "on" } }),
  });
}

const charges = ({ document }: ExpiryViewState): LessonReading[] => [
  reading("your-fee", "money", amountFor(document, "you", "fee")),
  reading("your-tax", "money", amountFor(document, "you", "tax")),
  reading("writer-fee", "money", amountFor(document, "reza", "fee")),
  reading("writer-tax", "money", amountFor(document, "reza", "tax")),
];

function putCostLines({ leg, price }: { leg: OptionLeg; price: number }): WorkingLine[] {
  const expiry = exercised(leg, price);
  const [value, fee, tax] = (["strike", "fee", "tax"] as const).map((why) =>
    amountFor(expiry, "you", why),
  ) as [Decimal, Decimal, Decimal];
  const atMarket = dec(price).times(leg.size * leg.count);
  return [
    line("value", value),
    line("fee", fee),
    line("tax", tax, { market: atMarket.times(fees.deliveryTax.value), writer: 0 }),
    line("net", outcomeOf(expiry, "you").cash, { fee: value.minus(tax), tax: value.minus(fee) }),
  ];
}
const yours = { leg: option(ZOB, "long", "put", 600, { count: 10 }), price: 450 };

export const lesson: Lesson = {
  figures: {
    held: call.count,
    strike: call.strike,
    paid: costOf(bought),
    strikeValue,
    tradeRate: fees.optionTrade.value,
    tradeFee: costOf({ ...bought, fees: true }).minus(costOf(bought)),
    onStrike: strikeValue.times(fees.optionTrade.value),
    exerciseRate: fees.exercise.value,
    exerciseFee: amountFor(delivered, "you", "fee"),
    taxRate: fees.deliveryTax.value,
    tax: amountFor(delivered, "reza", "tax"),
    oldRate: rulesOf(KHODRO).fees.exercise.value,
    yourCount: yours.leg.count,
    yourStrike: yours.leg.strike,
    yourFinal: yours.price,
  },
  steps: [
    experiment({
      id: "trade",
      state: chart(bought),
      showsViewFirst: true,
      controls: [feesControl<BuildViewState>()],
      goal: { fees: "on" },
      watch: (state) => [
        cost(state),
        reading("break-even", "money", analyze(state.document).breakEvens[0] ?? 0),
      ],
    }),
    experiment({
      id: "call",
      state: expiryView({ ...delivered, fees: false }),
      controls: [feesControl<ExpiryViewState>()],
      goal: { fees: "on" },
      watch: charges,
    }),
    experiment({
      id: "put",
      state: expiryView(putDelivered),
      controls: [request("request", "you", ["physical", "cash"])],
      goal: { request: "cash" },
      watch: charges,
    }),
    working("sum", putCostLines, { leg: put, price: 400 }, yours),
    practice("fees"),
  ],
};
