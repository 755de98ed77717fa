import { calledAmount } from "../../../engine/account/index.ts";
import { amount, dec } from "../../../engine/core/index.ts";
import { contractMargin, marginCallPrices, marginCurve, postedMargin } from "../../../engine/margin/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import { chart, cursorOf, finalPrice } from "../kit/build.ts";
import { breakEvensOf, holding, option, priceOf, ZOB } from "../kit/positions.ts";
import { line, reading } from "../kit/readings.ts";
import { account, answered, callAnswer, lastStepOf, playedTo, runTo } from "../kit/runs.ts";
import { experiment, type Lesson, type Line, practice, working } from "../lesson.ts";

const rules = rulesOf(ZOB);
const call = option(ZOB, "short", "call", 500);
const written = holding(ZOB, call);
const posted = postedMargin(written);
const STEP = 10;
const callPrice = marginCallPrices(written).find(({ direction }) => direction === "above")?.price ?? 0;
const curve = marginCurve(written);

const rally = runTo(written, 1.6);
const { day: callDay, after: called } = lastStepOf(rally);
const closedOut = lastStepOf(answered(rally, "ignore"), callDay + 1).after;

function topUp({ price, close, held }: { price: number; close: number; held: number }): Line[] {
  const { required, minimum } = contractMargin(rules, { ...call, close: amount(close) }, price);
  return [
    line("held", held),
    line("required", required),
    line("minimum", minimum, { held: dec(held).times(rules.margin.minimum.value) }),
    line("top-up", dec(required.value).minus(held), {
      minimum: dec(minimum.value).minus(held),
      whole: required.value,
    }),
  ];
}

export const lesson: Lesson = {
  figures: {
    price: priceOf(ZOB),
    strike: call.strike,
    posted,
    share: rules.margin.minimum.value,
    callPrice,
    breakEven: breakEvensOf(written)[0] ?? 0,
    required: called.required,
    minimum: called.minimum,
    held: called.posted,
    topUp: calledAmount(rules, called),
    toMinimum: dec(called.minimum).minus(called.posted),
    loss: dec(closedOut.result).neg(),
  },
  steps: [
    experiment({
      id: "when",
      scene: chart(written, { show: ["margin"] }),
      controls: [finalPrice([400, 700, STEP], "close")],
      goal: { close: Math.ceil(callPrice / STEP) * STEP },
      watch: (scene) => {
        const { minimum } = curve(cursorOf(scene));
        return [
          reading("minimum", "money", Math.round(minimum)),
          reading("standing", "word", minimum > Number(posted) ? "called" : "safe"),
        ];
      },
    }),
    experiment({
      id: "pay",
      scene: account(rally, "margin"),
      controls: [callAnswer],
      goal: { answer: "pay" },
    }),
    experiment({
      id: "ignore",
      scene: account({ ...rally, day: callDay }, "margin"),
      controls: [callAnswer, playedTo(callDay + 1)],
      goal: { answer: "ignore", day: callDay + 1 },
    }),
    working(
      "sum",
      topUp,
      { price: 600, close: 110, held: 150_000 },
      { price: 690, close: 210, held: 230_000 },
    ),
    practice("margin-call"),
  ],
};
