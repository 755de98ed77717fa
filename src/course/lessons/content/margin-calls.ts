import { calledAmount } from "../../../engine/account/index.ts";
import { amount, CONVENTION, dec } from "../../../engine/core/index.ts";
import { contractMargin, marginCallPrices, marginCurve, postedMargin } from "../../../engine/margin/index.ts";
import { holding } from "../../positions.ts";
import { chart, cursorOf, finalPriceControl } from "../kit/build.ts";
import { breakEvensOf, option, priceOf, ZOB } from "../kit/positions.ts";
import { line, reading } from "../kit/readings.ts";
import { account, answered, lastStepOf, marginCallAnswer, playedTo, runTo } from "../kit/runs.ts";
import { experiment, type Lesson, practice, type WorkingLine, working } from "../lesson.ts";

const { rules } = ZOB;
const call = option(ZOB, "short", "call", 500);
const written = holding(ZOB, call);
const posted = postedMargin(written.book, ZOB);
const STEP = 10;
const marginCallPrice =
  marginCallPrices(written.book, ZOB).find(({ direction }) => direction === "above")?.price ?? 0;
const curve = marginCurve(written.book, ZOB);

const rally = runTo(written, 1.6);
const { day: marginCallDay, after: atMarginCall } = lastStepOf(rally);
const closedOut = lastStepOf(answered(rally, "ignore"), marginCallDay + 1).after;

function topUp({ price, close, held }: { price: number; close: number; held: number }): WorkingLine[] {
  const { required, minimum } = contractMargin(rules, { ...call.instrument, close: amount(close) }, price);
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
    strike: call.instrument.strike,
    posted,
    share: rules.margin.minimum.value,
    callPrice: marginCallPrice,
    breakEven: breakEvensOf(written)[0] ?? 0,
    required: atMarginCall.required,
    minimum: atMarginCall.minimum,
    held: atMarginCall.posted,
    topUp: calledAmount(atMarginCall),
    toMinimum: dec(atMarginCall.minimum).minus(atMarginCall.posted),
    loss: dec(closedOut.result).neg(),
  },
  provenance: { "ignore.predictions": CONVENTION },
  steps: [
    experiment({
      id: "when",
      state: chart(written, { show: ["margin"] }),
      controls: [finalPriceControl([400, 700, STEP], "close")],
      goal: { close: Math.ceil(marginCallPrice / STEP) * STEP },
      watch: (state) => {
        const { minimum } = curve(cursorOf(state));
        return [
          reading("minimum", "money", Math.round(minimum)),
          reading("standing", "word", minimum > Number(posted) ? "called" : "safe"),
        ];
      },
    }),
    experiment({
      id: "pay",
      state: account(rally, "margin"),
      controls: [marginCallAnswer],
      goal: { answer: "pay" },
    }),
    experiment({
      id: "ignore",
      state: account({ ...rally, day: marginCallDay }, "margin"),
      controls: [marginCallAnswer, playedTo(marginCallDay + 1)],
      goal: { answer: "ignore", day: marginCallDay + 1 },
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
