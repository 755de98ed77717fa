import { dec } from "../../../engine/core/index.ts";
import { positionMargin } from "../../../engine/margin/index.ts";
import type { BuildViewState } from "../experiment-state.ts";
import { chart, positions, strikeHandle } from "../kit/build.ts";
import { choice, edited } from "../kit/controls.ts";
import { costOf, holding, lossAt, option, resultAt, ZOB } from "../kit/positions.ts";
import { cost, margin, maxLoss, maxProfit } from "../kit/readings.ts";
import { experiment, type Lesson, practice, question } from "../lesson.ts";

const [lower, upper] = [option(ZOB, "long", "call", 500), option(ZOB, "short", "call", 600)];
const alone = holding(ZOB, lower);
const bull = holding(ZOB, lower, upper);
const wider = holding(ZOB, lower, option(ZOB, "short", "call", 700));
const bear = holding(ZOB, { ...lower, side: "short" }, { ...upper, side: "long" });
const high = 700;
const [older, newer] = ["tse-1403", "tse-1405"];

const rulebook = choice("rulebook", [older, newer], {
  get: ({ document }: BuildViewState) => document.rulebook,
  set: (state, id) => edited(state, { rulebook: id }),
});

export const lesson: Lesson = {
  figures: {
    lower: lower.strike,
    upper: upper.strike,
    high,
    aloneCost: costOf(alone),
    aloneGain: resultAt(alone, high),
    received: costOf(holding(ZOB, upper)),
    bullCost: costOf(bull),
    bullGain: resultAt(bull, high),
    gap: dec(upper.strike).minus(lower.strike).times(lower.size),
    widerCost: costOf(wider),
    widerGain: resultAt(wider, high),
    bearLoss: lossAt(bear, high),
    olderMargin: positionMargin({ ...bear, rulebook: older }).required,
    newerMargin: positionMargin({ ...bear, rulebook: newer }).required,
  },
  steps: [
    experiment({
      id: "bull",
      state: chart(alone, { cursor: high, show: ["chart", "leg-lines"] }),
      showsViewFirst: true,
      controls: [positions("spread", { alone, spread: bull })],
      goal: { spread: "spread" },
      watch: (state) => [cost(state), maxProfit(state)],
    }),
    experiment({
      id: "wider",
      state: chart(bull),
      showsViewFirst: true,
      controls: [strikeHandle(1, [200, 1000, 100])],
      goal: { strike: high },
      watch: (state) => [cost(state), maxProfit(state)],
    }),
    experiment({
      id: "bear",
      state: chart(bear, { show: ["chart", "margin"] }),
      controls: [rulebook],
      goal: { rulebook: newer },
      watch: (state) => [maxLoss(state), margin("required", state)],
    }),
    question("expiry"),
    practice("match-curve"),
  ],
};
