import { holding, lossAt, resultAtExpiry, strikeValueOf } from "../../positions.ts";
import { chart, finalPriceControl, optionType, side } from "../kit/build.ts";
import { costOf, grossAt, option, ZOB } from "../kit/positions.ts";
import { cost, maxLoss, maxProfit, readings, result } from "../kit/readings.ts";
import { experiment, type Lesson, practice, question } from "../lesson.ts";

const call = option(ZOB, "long", "call", 500);
const put = option(ZOB, "long", "put", 500);
const longPut = holding(ZOB, put);
const shortCall = holding(ZOB, { ...call, side: "short" });
const shortPut = holding(ZOB, { ...put, side: "short" });
const [crash, low, high] = [300, 400, 700];
const price = finalPriceControl([300, 700, 10]);

export const lesson: Lesson = {
  figures: {
    strike: put.instrument.strike,
    size: put.instrument.size,
    premium: put.price,
    putCost: costOf(longPut),
    callCost: costOf(shortCall),
    crash,
    low,
    high,
    profit: resultAtExpiry(longPut, low),
    gross: grossAt(put, low),
    callLoss: lossAt(shortCall, high),
    putLoss: lossAt(shortPut, crash),
    strikeValue: strikeValueOf(put),
  },
  steps: [
    experiment({
      id: "put",
      state: chart(holding(ZOB, call)),
      controls: [optionType, price],
      goal: { type: "put", "final-price": low },
      watch: readings(cost, result),
    }),
    experiment({
      id: "bears",
      state: chart(longPut, { cursor: high }),
      controls: [optionType, side],
      goal: { type: "call", side: "short" },
      watch: readings(result, maxLoss),
    }),
    experiment({
      id: "short-put",
      state: chart(shortCall),
      controls: [optionType, side, price],
      goal: { type: "put", side: "short", "final-price": crash },
      watch: readings(result, maxProfit),
    }),
    question("direction"),
    practice("draw-payoff"),
  ],
};
