import { dec } from "../../../engine/core/index.ts";
import type { Contract } from "../../../engine/instruments/index.ts";
import type { Trade } from "../../../engine/portfolio/index.ts";
import { holding, resultAtExpiry } from "../../positions.ts";
import { chart, finalPriceControl, side, strikeHandle } from "../kit/build.ts";
import { breakEvensOf, costOf, option, ZOB } from "../kit/positions.ts";
import { chance, cost, line, readings, result } from "../kit/readings.ts";
import { experiment, type Lesson, practice, type WorkingLine, working } from "../lesson.ts";

const [put, call] = [option(ZOB, "long", "put", 500), option(ZOB, "long", "call", 500)];
const [lowPut, highCall] = [option(ZOB, "long", "put", 400), option(ZOB, "long", "call", 600)];
const straddle = holding(ZOB, put, call);
const strangle = holding(ZOB, lowPut, highCall);
const [lowEven = "0", highEven = "0"] = breakEvensOf(straddle);
const [wideLow = "0", wideHigh = "0"] = breakEvensOf(strangle);
const [crash, high] = [350, 700];
const price = finalPriceControl([300, 700, 10]);

// The example of TSE's questions and answers, for one share.
const printed = [
  option(ZOB, "long", "put", 70, { premium: 3 }),
  option(ZOB, "long", "call", 70, { premium: 4 }),
] as const;

function breakEvenLines([lower, upper]: readonly [Trade<Contract>, Trade<Contract>]): WorkingLine[] {
  const [below = "0", above = "0"] = breakEvensOf(holding(ZOB, lower, upper));
  return [
    line("both", dec(lower.price).plus(upper.price)),
    line("above", above, { one: dec(upper.instrument.strike).plus(upper.price) }),
    line("below", below, { one: dec(lower.instrument.strike).minus(lower.price) }),
  ];
}

export const lesson: Lesson = {
  figures: {
    strike: call.instrument.strike,
    paid: costOf(straddle),
    crash,
    high,
    lowEven,
    highEven,
    crashGain: resultAtExpiry(straddle, crash),
    lowStrike: lowPut.instrument.strike,
    highStrike: highCall.instrument.strike,
    stranglePaid: costOf(strangle),
    wideLow,
    wideHigh,
    writersLoss: resultAtExpiry(straddle, high),
    callLoss: resultAtExpiry(holding(ZOB, call), high),
    printedStrike: printed[0].instrument.strike,
    printedPut: printed[0].price,
    printedCall: printed[1].price,
    putPremium: put.price,
    callPremium: call.price,
  },
  steps: [
    experiment({
      id: "straddle",
      state: chart(straddle, { cursor: crash, show: ["chart", "leg-lines"] }),
      controls: [price],
      goal: { "final-price": Number(call.instrument.strike) },
      watch: readings(cost, result),
    }),
    experiment({
      id: "strangle",
      state: chart(holding(ZOB, lowPut, call)),
      controls: [strikeHandle(1, [200, 1000, 100])],
      goal: { strike: Number(highCall.instrument.strike) },
      watch: readings(cost, chance),
    }),
    experiment({
      id: "short",
      state: chart(straddle),
      controls: [side, price],
      goal: { side: "short", "final-price": high },
      watch: readings(result, chance),
    }),
    working("sum", breakEvenLines, printed, [put, call]),
    practice("draw-strategy"),
  ],
};
