import { addDays, amount, dec } from "../../../engine/core/index.ts";
import type { Contract } from "../../../engine/instruments/index.ts";
import { type Trade, withFixedPrice } from "../../../engine/portfolio/index.ts";
import { modelPremium } from "../../../engine/pricing/index.ts";
import { holding } from "../../positions.ts";
import type { BuildViewState } from "../experiment-state.ts";
import { chart, daysPassed, todayPrice, volatility } from "../kit/build.ts";
import { daysToExpiry, option, priceOf, ZOB } from "../kit/positions.ts";
import { reading } from "../kit/readings.ts";
import { experiment, type Lesson, type LessonReading, practice } from "../lesson.ts";

const call = withFixedPrice(option(ZOB, "long", "call", 500));
const put = withFixedPrice(option(ZOB, "long", "put", 500));
const term = daysToExpiry(ZOB, call);
const half = term / 2;
const [calm, stormy] = [0.3, 0.9];
const rise = 520;

const midway = modelPremium(call.instrument, { ...ZOB, date: addDays(ZOB.date, half) });
const beforeNews = { ...ZOB, volatility: stormy };
const dearCall = withFixedPrice(option(beforeNews, "long", "call", 500));
const afterNews = { ...ZOB, volatility: calm, price: amount(rise) };

const priced = (id: string, { document }: BuildViewState, leg: Trade<Contract>): LessonReading =>
  reading(id, "money", modelPremium(leg.instrument, document.market));

export const lesson: Lesson = {
  figures: {
    price: priceOf(ZOB),
    premium: call.price,
    term,
    half,
    midway,
    halfPremium: dec(call.price).div(2),
    firstHalf: dec(call.price).minus(midway),
    usual: ZOB.volatility,
    calm,
    stormy,
    putPremium: put.price,
    dearCall: dearCall.price,
    dearPut: modelPremium(put.instrument, beforeNews),
    rise,
    afterNews: modelPremium(dearCall.instrument, afterNews),
  },
  steps: [
    experiment({
      id: "decay",
      state: chart(holding(ZOB, call), { show: ["chart", "today"] }),
      controls: [daysPassed(ZOB, term)],
      goal: { days: half },
      watch: (state) => [priced("value", state, call)],
    }),
    experiment({
      id: "swing",
      state: chart(holding(ZOB, call, put), { show: ["chart", "today"] }),
      controls: [volatility([0.2, 1, 0.05])],
      goal: { volatility: stormy },
      watch: (state) => [priced("call-value", state, call), priced("put-value", state, put)],
    }),
    experiment({
      id: "news",
      state: chart(holding(beforeNews, dearCall), { show: ["chart", "today"] }),
      controls: [todayPrice([450, 550, 10]), volatility([0.2, 1, 0.05])],
      goal: { "today-price": rise, volatility: calm },
      watch: (state) => [reading("bought-at", "money", dearCall.price), priced("value", state, dearCall)],
    }),
    practice("time-and-volatility"),
  ],
};
