import type { Decimal } from "../../../engine/core/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { holding, lossAt, resultAtExpiry, underlyingLeg } from "../../positions.ts";
import type { BuildViewState } from "../experiment-state.ts";
import { chart, cursorOf, finalPriceControl, positions } from "../kit/build.ts";
import { costOf, option, ZOB } from "../kit/positions.ts";
import { maxProfit, reading, readings, result } from "../kit/readings.ts";
import { experiment, type Lesson, type LessonReading, practice, question } from "../lesson.ts";

const call = option(ZOB, "long", "call", 500);
const put = option(ZOB, "long", "put", 500);
const shares = underlyingLeg(ZOB, "long", call.instrument.size);
const bought = holding(ZOB, call);
const owned = holding(ZOB, shares);
const insured = holding(ZOB, shares, put);
const earning = holding(ZOB, shares, option(ZOB, "short", "call", 500));
const [crash, slight, high] = [350, 520, 600];
const price = finalPriceControl([350, 650, 10]);
const tool = positions("tool", { shares: owned, earning, insured });

const returnAt = (position: Strategy, final: number): Decimal =>
  resultAtExpiry(position, final).div(costOf(position));

const returns = (state: BuildViewState): LessonReading[] => [
  reading("share-return", "change", returnAt(owned, cursorOf(state))),
  reading("option-return", "change", returnAt(bought, cursorOf(state))),
];

export const lesson: Lesson = {
  figures: {
    size: call.instrument.size,
    strike: call.instrument.strike,
    sharesCost: costOf(owned),
    callCost: costOf(bought),
    crash,
    slight,
    high,
    shareReturn: returnAt(owned, high),
    callReturn: returnAt(bought, high),
    grossReturn: returnAt(bought, high).plus(1),
    slightReturn: returnAt(owned, slight),
    slightLoss: returnAt(bought, slight).neg(),
    bareLoss: lossAt(owned, crash),
    earningLoss: lossAt(earning, crash),
    insuredLoss: lossAt(insured, crash),
  },
  steps: [
    experiment({
      id: "leverage",
      state: chart(bought),
      controls: [price],
      goal: { "final-price": high },
      watch: returns,
    }),
    experiment({
      id: "edge",
      state: chart(bought, { cursor: high }),
      controls: [price],
      goal: { "final-price": slight },
      watch: returns,
    }),
    experiment({
      id: "protection",
      state: chart(owned, { cursor: crash }),
      showsViewFirst: true,
      controls: [tool],
      goal: { tool: "insured" },
      watch: readings(result, maxProfit),
    }),
    question("time"),
    question("variety"),
    practice("match-outlook"),
  ],
};
