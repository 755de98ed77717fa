import { Decimal, dec } from "../../../engine/core/index.ts";
import { signedIntrinsic } from "../../../engine/instruments/index.ts";
import { contractMargin } from "../../../engine/margin/index.ts";
import { rulebookById } from "../../../engine/rules/index.ts";
import { holding, lossAt, marginOf, strikeValueOf } from "../../positions.ts";
import { chart, finalPriceControl, side, strikeHandle } from "../kit/build.ts";
import { costOf, type LegAtPrice, option, priceOf, ZOB } from "../kit/positions.ts";
import { cost, line, margin, maxLoss, readings, result } from "../kit/readings.ts";
import { experiment, type Lesson, practice, question, type WorkingLine, working } from "../lesson.ts";

const call = option(ZOB, "short", "call", 500);
const written = holding(ZOB, call);
const { rules } = ZOB;
const { a, b, step, minimum } = rules.margin;
const today = marginOf(written);
const [farStrike, high] = [700, 700];
const far = option(ZOB, "short", "call", farStrike);

const margins = readings(margin("initial"), margin("required"), margin("minimum"));

function marginLines({ leg, price }: LegAtPrice): WorkingLine[] {
  const { initial, required } = contractMargin(rules, { ...leg.instrument, close: leg.price }, price);
  const byPrice = dec(a.value)
    .times(price)
    .plus(Decimal.min(signedIntrinsic(leg.instrument, price), 0));
  const floor = dec(b.value).times(leg.instrument.strike);
  const base = Decimal.max(byPrice, floor).times(leg.instrument.size);
  return [
    line("by-price", byPrice),
    line("floor", floor),
    line("base", base, {
      size: Decimal.max(byPrice, floor),
      smaller: Decimal.min(byPrice, floor).times(leg.instrument.size),
    }),
    line("initial", initial, { exact: base }),
    line("required", required, { close: initial.value, size: dec(initial.value).plus(leg.price) }),
  ];
}
const example = { leg: call, price: 480 };
const yours = { leg: option(ZOB, "short", "call", 600, { premium: 20 }), price: 575 };

export const lesson: Lesson = {
  figures: {
    price: priceOf(ZOB),
    strike: call.instrument.strike,
    size: call.instrument.size,
    received: costOf(written),
    strikeValue: strikeValueOf(call),
    a: a.value,
    b: b.value,
    step: step.value,
    minimumShare: minimum.value,
    initial: today.initial,
    required: today.required,
    minimum: today.minimum,
    high,
    loss: lossAt(written, high),
    farStrike,
    farReceived: costOf(holding(ZOB, far)),
    farInitial: marginOf(holding(ZOB, far)).initial,
    examplePrice: example.price,
    exampleClose: example.leg.price,
    yourStrike: yours.leg.instrument.strike,
    yourPrice: yours.price,
    yourClose: yours.leg.price,
  },
  provenance: { "floor.reasons": rulebookById("tse-1405").margin.bAppliesTo },
  steps: [
    experiment({
      id: "kinds",
      state: chart(holding(ZOB, { ...call, side: "long" })),
      controls: [side],
      goal: { side: "short" },
      watch: margins,
    }),
    experiment({
      id: "worst",
      state: chart(written, { show: ["chart", "margin"] }),
      controls: [finalPriceControl([300, 700, 10])],
      goal: { "final-price": high },
      watch: readings(result, maxLoss),
    }),
    experiment({
      id: "floor",
      state: chart(written),
      controls: [strikeHandle(0, [200, 1000, 100])],
      goal: { strike: farStrike },
      watch: readings(cost, margin("initial")),
    }),
    working("sum", marginLines, example, yours),
    question("extra"),
    practice("required-margin"),
  ],
};
