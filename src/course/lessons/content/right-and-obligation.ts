import { dec } from "../../../engine/core/index.ts";
import { intrinsicValue } from "../../../engine/instruments/index.ts";
import { holding, resultAtExpiry, unitsOf } from "../../positions.ts";
import { chart, finalPriceControl, side } from "../kit/build.ts";
import { costOf, daysToExpiry, grossAt, KHODRO, option, priceOf, ZOB } from "../kit/positions.ts";
import { cost, line, readings, result } from "../kit/readings.ts";
import { experiment, type Lesson, practice, type WorkingLine, working } from "../lesson.ts";

const call = option(ZOB, "long", "call", 500);
const bought = holding(ZOB, call);
const [low, high, higher] = [350, 600, 700];
const price = finalPriceControl([300, 700, 10]);
const watch = readings(cost, result);

// The example of TSE's questions and answers, whose printed answer is wrong.
const printed = { on: KHODRO, leg: option(KHODRO, "long", "call", 3000, { premium: "0.7" }), final: 3300 };
const yours = { on: ZOB, leg: option(ZOB, "long", "call", 600, { count: 2 }), final: 650 };

function buyerProfitLines({ on, leg, final }: typeof printed): WorkingLine[] {
  const position = holding(on, leg);
  const gain = intrinsicValue(leg.instrument, final);
  const gross = gain.times(unitsOf(leg));
  return [
    line("gain", gain),
    line("gross", gross, { size: gain.times(leg.count), count: gain.times(leg.instrument.size) }),
    line("paid", costOf(position)),
    line("net", resultAtExpiry(position, final), { premium: gross, size: gross.minus(leg.price) }),
  ];
}

export const lesson: Lesson = {
  figures: {
    price: priceOf(ZOB),
    strike: call.instrument.strike,
    premium: call.price,
    size: call.instrument.size,
    days: daysToExpiry(ZOB, call),
    paid: costOf(bought),
    low,
    high,
    higher,
    profit: resultAtExpiry(bought, high),
    gross: grossAt(call, high),
    perShare: resultAtExpiry(bought, high).div(call.instrument.size),
    forced: dec(call.instrument.strike).minus(low).times(call.instrument.size).plus(costOf(bought)),
    writersLoss: resultAtExpiry(bought, higher),
    printedStrike: printed.leg.instrument.strike,
    printedPaid: costOf(holding(printed.on, printed.leg)),
    printedSize: printed.leg.instrument.size,
    printedFinal: printed.final,
    yourCount: yours.leg.count,
    yourStrike: yours.leg.instrument.strike,
    yourPremium: yours.leg.price,
    yourFinal: yours.final,
  },
  steps: [
    experiment({ id: "rise", state: chart(bought), controls: [price], goal: { "final-price": high }, watch }),
    experiment({ id: "fall", state: chart(bought), controls: [price], goal: { "final-price": low }, watch }),
    experiment({
      id: "writer",
      state: chart(bought, { cursor: higher }),
      controls: [side, price],
      goal: { side: "short", "final-price": higher },
      watch,
    }),
    working("sum", buyerProfitLines, printed, yours),
    practice("premium-cost"),
  ],
};
