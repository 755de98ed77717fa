import { Decimal, dec } from "../../../engine/core/index.ts";
import { signedIntrinsic } from "../../../engine/instruments/index.ts";
import { contractMargin, positionMargin } from "../../../engine/margin/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import type { OptionLeg } from "../../../engine/strategies/index.ts";
import type { BuildViewState } from "../experiment-state.ts";
import { chart, finalPrice, side, strikeHandle } from "../kit/build.ts";
import { costOf, holding, lossAt, option, priceOf, ZOB } from "../kit/positions.ts";
import { cost, line, margin, maxLoss, result } from "../kit/readings.ts";
import {
  experiment,
  type Lesson,
  type LessonReading,
  practice,
  question,
  type WorkingLine,
  working,
} from "../lesson.ts";

const call = option(ZOB, "short", "call", 500);
const written = holding(ZOB, call);
const rules = rulesOf(ZOB);
const { a, b, step, minimum } = rules.margin;
const today = positionMargin(written);
const [farStrike, high] = [700, 700];
const far = option(ZOB, "short", "call", farStrike);

const margins = (state: BuildViewState): LessonReading[] => [
  margin("initial", state),
  margin("required", state),
  margin("minimum", state),
];

function marginLines({ leg, price }: { leg: OptionLeg; price: number }): WorkingLine[] {
  const { initial, required } = contractMargin(rules, { ...leg, close: leg.premium }, price);
  const byPrice = dec(a.value)
    .times(price)
    .plus(Decimal.min(signedIntrinsic(leg, price), 0));
  const floor = dec(b.value).times(leg.strike);
  const base = Decimal.max(byPrice, floor).times(leg.size);
  return [
    line("by-price", byPrice),
    line("floor", floor),
    line("base", base, {
      size: Decimal.max(byPrice, floor),
      smaller: Decimal.min(byPrice, floor).times(leg.size),
    }),
    line("initial", initial, { exact: base }),
    line("required", required, { close: initial.value, size: dec(initial.value).plus(leg.premium) }),
  ];
}
const example = { leg: call, price: 480 };
const yours = { leg: option(ZOB, "short", "call", 600, { premium: 20 }), price: 575 };

export const lesson: Lesson = {
  figures: {
    price: priceOf(ZOB),
    strike: call.strike,
    size: call.size,
    received: costOf(written),
    strikeValue: dec(call.strike).times(call.size),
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
    farInitial: positionMargin(holding(ZOB, far)).initial,
    examplePrice: example.price,
    exampleClose: example.leg.premium,
    yourStrike: yours.leg.strike,
    yourPrice: yours.price,
    yourClose: yours.leg.premium,
  },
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
      controls: [finalPrice([300, 700, 10])],
      goal: { "final-price": high },
      watch: (state) => [result(state), maxLoss(state)],
    }),
    experiment({
      id: "floor",
      state: chart(written),
      controls: [strikeHandle(0, [200, 1000, 100])],
      goal: { strike: farStrike },
      watch: (state) => [cost(state), margin("initial", state)],
    }),
    working("sum", marginLines, example, yours),
    question("extra"),
    practice("required-margin"),
  ],
};
