import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { type Decimal, dec } from "../../../engine/core/index.ts";
import type { Contract } from "../../../engine/instruments/index.ts";
import type { Trade } from "../../../engine/portfolio/index.ts";
import { NO_FEES } from "../../../engine/rules/index.ts";
import { withBook } from "../../../engine/strategies/index.ts";
import { exampleExpiry, withRequests } from "../../expiries.ts";
import { analysisOf, holding, strikeValueOf, unitsOf } from "../../positions.ts";
import type { BuildViewState, ExpiryViewState } from "../experiment-state.ts";
import { chart } from "../kit/build.ts";
import { choice, edited } from "../kit/controls.ts";
import { amountFor, expiryView, outcomeOf, request } from "../kit/expiries.ts";
import { costOf, KHODRO, type LegAtPrice, option, ZOB } from "../kit/positions.ts";
import { cost, line, reading } from "../kit/readings.ts";
import {
  experiment,
  type Lesson,
  type LessonReading,
  practice,
  type WorkingLine,
  working,
} from "../lesson.ts";

const { fees } = ZOB.rules;
const call = option(ZOB, "long", "call", 500, { count: 100 });
const put = option(ZOB, "long", "put", 500, { count: 100 });
const bought = holding(ZOB, call);
const strikeValue = strikeValueOf(call);

const exercised = (leg: Trade<Contract>, price: number): ExpiryScenario => ({
  ...withRequests(exampleExpiry(ZOB, leg, price, [["you", "reza", leg.count]]), { you: "physical" }),
  fees: { charged: true },
});
const delivered = exercised(call, 600);
const putDelivered = withRequests(exercised(put, 400), { reza: "cash-then-physical" });

const tradeFeesSwitch = choice("fees", ["off", "on"], {
  get: ({ document }: BuildViewState) => (document.book.fees.charged ? "on" : "off"),
  set: (state, value) => edited(state, withBook(state.document, { fees: { charged: value === "on" } })),
});

const expiryFeesSwitch = choice("fees", ["off", "on"], {
  get: ({ document }: ExpiryViewState) => (document.fees.charged ? "on" : "off"),
  set: (state, value) => edited(state, { fees: { charged: value === "on" } }),
});

const charges = ({ document }: ExpiryViewState): LessonReading[] => [
  reading("your-fee", "money", amountFor(document, "you", "fee")),
  reading("your-tax", "money", amountFor(document, "you", "tax")),
  reading("writer-fee", "money", amountFor(document, "reza", "fee")),
  reading("writer-tax", "money", amountFor(document, "reza", "tax")),
];

function putCostLines({ leg, price }: LegAtPrice): WorkingLine[] {
  const expiry = exercised(leg, price);
  const [value, fee, tax] = (["strike", "fee", "tax"] as const).map((why) =>
    amountFor(expiry, "you", why),
  ) as [Decimal, Decimal, Decimal];
  const atMarket = dec(price).times(unitsOf(leg));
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
    strike: call.instrument.strike,
    paid: costOf(bought),
    strikeValue,
    tradeRate: fees.optionTrade.value,
    tradeFee: costOf(withBook(bought, { fees: { charged: true } })).minus(costOf(bought)),
    onStrike: strikeValue.times(fees.optionTrade.value),
    exerciseRate: fees.exercise.value,
    exerciseFee: amountFor(delivered, "you", "fee"),
    taxRate: fees.deliveryTax.value,
    tax: amountFor(delivered, "reza", "tax"),
    oldRate: KHODRO.rules.fees.exercise.value,
    yourCount: yours.leg.count,
    yourStrike: yours.leg.instrument.strike,
    yourFinal: yours.price,
  },
  provenance: { "call.reasons": fees.exercise, "put.reasons": fees.fundsExempt },
  steps: [
    experiment({
      id: "trade",
      state: chart(bought),
      showsViewFirst: true,
      controls: [tradeFeesSwitch],
      goal: { fees: "on" },
      watch: (state) => [
        cost(state),
        reading("break-even", "money", analysisOf(state.document).breakEvens[0] ?? 0),
      ],
    }),
    experiment({
      id: "call",
      state: expiryView({ ...delivered, fees: NO_FEES }),
      controls: [expiryFeesSwitch],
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
