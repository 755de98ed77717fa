import { underlyingLegFor } from "../../../engine/strategies/index.ts";
import { chart, finalPrice, positions } from "../kit/build.ts";
import { futuresMarginOf, holding, lossAt, option, priceOf, resultAt, SAFFRON } from "../kit/positions.ts";
import { result, worst } from "../kit/readings.ts";
import { experiment, type Lesson, practice, type Reading } from "../lesson.ts";
import type { BuildScene } from "../scene.ts";

const call = option(SAFFRON, "long", "call", 410_000, { premium: 2_200_000 });
const withCall = holding(SAFFRON, call);
const withFutures = holding(SAFFRON, underlyingLegFor(SAFFRON, "long", 1));
const [low, high] = [350_000, 470_000];
const price = finalPrice([340_000, 480_000, 5000]);
const instrument = positions("instrument", { futures: withFutures, call: withCall });
const watch = (scene: BuildScene): Reading[] => [result(scene), worst(scene)];

export const lesson: Lesson = {
  figures: {
    price: priceOf(SAFFRON),
    size: call.size,
    premium: call.premium,
    low,
    high,
    drop: priceOf(SAFFRON).minus(low),
    futuresMargin: futuresMarginOf(SAFFRON),
    futuresLoss: lossAt(withFutures, low),
    bothLosses: lossAt(withFutures, low).plus(call.premium),
    futuresGain: resultAt(withFutures, high),
    callGain: resultAt(withCall, high),
  },
  steps: [
    experiment({
      id: "futures",
      scene: chart(withFutures),
      controls: [price],
      goal: { "final-price": low },
      watch,
    }),
    experiment({
      id: "option",
      scene: chart(withFutures, { cursor: low }),
      open: true,
      controls: [instrument],
      goal: { instrument: "call" },
      watch,
    }),
    experiment({
      id: "rise",
      scene: chart(withCall),
      controls: [instrument, price],
      goal: { instrument: "futures", "final-price": high },
      watch,
    }),
    practice("obligation"),
  ],
};
