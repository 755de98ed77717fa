import { amount, dec } from "../../../engine/core/index.ts";
import type { Contract } from "../../../engine/instruments/index.ts";
import type { Trade } from "../../../engine/portfolio/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { holding, marginOf, resultAtExpiry, unitsOf } from "../../positions.ts";
import type { BuildViewState } from "../experiment-state.ts";
import { chart, positions } from "../kit/build.ts";
import { edited, range } from "../kit/controls.ts";
import { option, priceOf, ZOB } from "../kit/positions.ts";
import { margin, maxLoss, reading, readings } from "../kit/readings.ts";
import { experiment, type Lesson, type LessonReading, practice, question } from "../lesson.ts";

const entry = option(ZOB, "long", "call", 500, { count: 5, premium: 40 });
const exitPremium = 55;
const tooMany = 8;

const sold = (count: number): Trade<Contract>[] =>
  count === 0 ? [] : [{ ...entry, side: "short", count, price: amount(exitPremium) }];
const afterSelling = (count: number): Strategy => holding(ZOB, entry, ...sold(count));
const soldIn = (state: BuildViewState): number => state.document.book.trades[1]?.count ?? 0;

const sale = range<BuildViewState>("sold", "number", [0, 10, 1], {
  get: soldIn,
  set: (state, count) => edited(state, afterSelling(count)),
});
const net = (state: BuildViewState): LessonReading => reading("net", "count", entry.count - soldIn(state));

const written = option(ZOB, "short", "call", 500);
const secondTrade = positions("second-trade", {
  none: holding(ZOB, written),
  put: holding(ZOB, written, option(ZOB, "long", "put", 500)),
  other: holding(ZOB, written, option(ZOB, "long", "call", 600)),
  same: holding(ZOB, written, option(ZOB, "long", "call", 500)),
});

export const lesson: Lesson = {
  figures: {
    held: entry.count,
    strike: entry.instrument.strike,
    premium: entry.price,
    exitPremium,
    locked: resultAtExpiry(afterSelling(entry.count), priceOf(ZOB)),
    proceeds: dec(exitPremium).times(unitsOf(entry)),
    tooMany,
    excess: tooMany - entry.count,
    excessMargin: marginOf(afterSelling(tooMany)).required,
    otherStrike: 600,
  },
  steps: [
    experiment({
      id: "reverse",
      state: chart(afterSelling(0)),
      showsViewFirst: true,
      controls: [sale],
      goal: { sold: entry.count },
      watch: readings(net, maxLoss),
    }),
    experiment({
      id: "excess",
      state: chart(afterSelling(0)),
      controls: [sale],
      goal: { sold: tooMany },
      watch: readings(net, margin("required")),
    }),
    experiment({
      id: "writer",
      state: chart(holding(ZOB, written)),
      showsViewFirst: true,
      controls: [secondTrade],
      goal: { "second-trade": "same" },
      watch: readings(margin("required"), maxLoss),
    }),
    question("liquidity"),
    practice("close-position"),
  ],
};
