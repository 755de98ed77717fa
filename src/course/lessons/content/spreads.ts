import { dec } from "../../../engine/core/index.ts";
import { rulebookById } from "../../../engine/rules/index.ts";
import { type Strategy, withMarket } from "../../../engine/strategies/index.ts";
import { holding, lossAt, marginOf, resultAtExpiry } from "../../positions.ts";
import type { BuildViewState } from "../experiment-state.ts";
import { chart, positions, strikeHandle } from "../kit/build.ts";
import { choice, edited } from "../kit/controls.ts";
import { costOf, option, ZOB } from "../kit/positions.ts";
import { cost, margin, maxLoss, maxProfit, readings } from "../kit/readings.ts";
import { experiment, type Lesson, practice, question } from "../lesson.ts";

const [lower, upper] = [option(ZOB, "long", "call", 500), option(ZOB, "short", "call", 600)];
const alone = holding(ZOB, lower);
const bull = holding(ZOB, lower, upper);
const wider = holding(ZOB, lower, option(ZOB, "short", "call", 700));
const bear = holding(ZOB, { ...lower, side: "short" }, { ...upper, side: "long" });
const high = 700;
const [older, newer] = ["tse-1403", "tse-1405"];

const under = (strategy: Strategy, id: string): Strategy => withMarket(strategy, { rules: rulebookById(id) });

const rulebook = choice("rulebook", [older, newer], {
  get: ({ document }: BuildViewState) => document.market.rules.id,
  set: (state, id) => edited(state, under(state.document, id)),
});

export const lesson: Lesson = {
  figures: {
    lower: lower.instrument.strike,
    upper: upper.instrument.strike,
    high,
    aloneCost: costOf(alone),
    aloneGain: resultAtExpiry(alone, high),
    received: costOf(holding(ZOB, upper)),
    bullCost: costOf(bull),
    bullGain: resultAtExpiry(bull, high),
    gap: dec(upper.instrument.strike).minus(lower.instrument.strike).times(lower.instrument.size),
    widerCost: costOf(wider),
    widerGain: resultAtExpiry(wider, high),
    bearLoss: lossAt(bear, high),
    olderMargin: marginOf(under(bear, older)).required,
    newerMargin: marginOf(under(bear, newer)).required,
  },
  provenance: { "bear.reasons": rulebookById(newer).margin.offsets.find(({ value }) => value === "spread") },
  steps: [
    experiment({
      id: "bull",
      state: chart(alone, { cursor: high, show: ["chart", "leg-lines"] }),
      showsViewFirst: true,
      controls: [positions("spread", { alone, spread: bull })],
      goal: { spread: "spread" },
      watch: readings(cost, maxProfit),
    }),
    experiment({
      id: "wider",
      state: chart(bull),
      showsViewFirst: true,
      controls: [strikeHandle(1, [200, 1000, 100])],
      goal: { strike: high },
      watch: readings(cost, maxProfit),
    }),
    experiment({
      id: "bear",
      state: chart(bear, { show: ["chart", "margin"] }),
      controls: [rulebook],
      goal: { rulebook: newer },
      watch: readings(maxLoss, margin("required")),
    }),
    question("expiry"),
    practice("match-curve"),
  ],
};
