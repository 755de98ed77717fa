import { holding, lossAt, resultAtExpiry, underlyingLeg } from "../../positions.ts";
import { chart, finalPriceControl, positions } from "../kit/build.ts";
import { futuresMarginOf, option, priceOf, SAFFRON } from "../kit/positions.ts";
import { maxLoss, readings, result } from "../kit/readings.ts";
import { experiment, type Lesson, practice } from "../lesson.ts";

const call = option(SAFFRON, "long", "call", 410_000, { premium: 2_200_000 });
const withCall = holding(SAFFRON, call);
const withFutures = holding(SAFFRON, underlyingLeg(SAFFRON, "long", 1));
const [low, high] = [350_000, 470_000];
const price = finalPriceControl([340_000, 480_000, 5000]);
const instrument = positions("instrument", { futures: withFutures, call: withCall });
const watch = readings(result, maxLoss);

export const lesson: Lesson = {
  figures: {
    price: priceOf(SAFFRON),
    size: call.instrument.size,
    premium: call.price,
    low,
    high,
    drop: priceOf(SAFFRON).minus(low),
    futuresMargin: futuresMarginOf(SAFFRON),
    futuresLoss: lossAt(withFutures, low),
    bothLosses: lossAt(withFutures, low).plus(call.price),
    futuresGain: resultAtExpiry(withFutures, high),
    callGain: resultAtExpiry(withCall, high),
  },
  steps: [
    experiment({
      id: "futures",
      state: chart(withFutures),
      controls: [price],
      goal: { "final-price": low },
      watch,
    }),
    experiment({
      id: "option",
      state: chart(withFutures, { cursor: low }),
      showsViewFirst: true,
      controls: [instrument],
      goal: { instrument: "call" },
      watch,
    }),
    experiment({
      id: "rise",
      state: chart(withCall),
      controls: [instrument, price],
      goal: { instrument: "futures", "final-price": high },
      watch,
    }),
    practice("obligation"),
  ],
};
