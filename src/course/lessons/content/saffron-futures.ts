import { type AccountRun, calledAmount } from "../../../engine/account/index.ts";
import { amount, dec } from "../../../engine/core/index.ts";
import { saffronFuturesSymbol } from "../../../engine/instruments/index.ts";
import { holding, lossAt, resultAtExpiry, underlyingLeg } from "../../positions.ts";
import { chart, finalPriceControl, positions } from "../kit/build.ts";
import { futuresMarginOf, option, priceOf, SAFFRON } from "../kit/positions.ts";
import { readings, result } from "../kit/readings.ts";
import { account, dateOn, lastStepOf, marginCallAnswer, playedTo, runTo } from "../kit/runs.ts";
import { experiment, type Lesson, practice, question } from "../lesson.ts";

const { rules } = SAFFRON;
const size = rules.contract.size.value;
const [long, short] = [
  holding(SAFFRON, underlyingLeg(SAFFRON, "long", 1)),
  holding(SAFFRON, underlyingLeg(SAFFRON, "short", 1)),
];
const [up, back] = [418_000, 412_000];

function week(closes: number[]): AccountRun {
  const dated = closes.map((close, day) => ({ date: dateOn(SAFFRON, day + 1), close: amount(close) }));
  return {
    ...runTo(long, 1),
    expiry: dateOn(SAFFRON, closes.length),
    path: { kind: "closes", closes: dated },
  };
}
const rangeBoundRun = week([up, back, 415_000, 421_000, 419_000]);
const fallingRun = week([406_000, 401_000, 394_000, 398_000, 405_000]);
const { after: atMarginCall } = lastStepOf(fallingRun);
const low = 360_000;

export const lesson: Lesson = {
  figures: {
    price: priceOf(SAFFRON),
    size,
    value: priceOf(SAFFRON).times(size),
    margin: futuresMarginOf(SAFFRON),
    band: rules.trading.dailyBand.value,
    symbol: saffronFuturesSymbol(option(SAFFRON, "long", "call", 410_000).instrument.expiry),
    up,
    back,
    firstDay: resultAtExpiry(long, up),
    secondDay: resultAtExpiry(long, up).minus(resultAtExpiry(long, back)),
    twoDays: resultAtExpiry(long, back),
    callPrice: atMarginCall.market.price,
    drop: dec(1).minus(dec(atMarginCall.market.price).div(priceOf(SAFFRON))),
    loss: lossAt(long, atMarginCall.market.price),
    topUp: calledAmount(atMarginCall),
    low,
    hedgeGain: resultAtExpiry(short, low),
  },
  steps: [
    experiment({
      id: "daily",
      state: account(rangeBoundRun, "price"),
      controls: [playedTo(2)],
      goal: { day: 2 },
    }),
    experiment({
      id: "call",
      state: account(fallingRun, "margin"),
      controls: [marginCallAnswer],
      goal: { answer: "pay" },
    }),
    experiment({
      id: "hedge",
      state: chart(long),
      controls: [positions("futures-side", { long, short }), finalPriceControl([340_000, 480_000, 5000])],
      goal: { "futures-side": "short", "final-price": low },
      watch: readings(result),
    }),
    question("delivery"),
    practice("futures-result"),
  ],
};
