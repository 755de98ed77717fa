import { addDays, amount, dec } from "../../../engine/core/index.ts";
import { modelPremium, type OptionLeg } from "../../../engine/strategies/index.ts";
import type { BuildViewState } from "../experiment-state.ts";
import { chart, daysPassed, todayPrice, volatility } from "../kit/build.ts";
import { daysToExpiry, holding, option, priceOf, withFixedPremium, ZOB } from "../kit/positions.ts";
import { reading } from "../kit/readings.ts";
import { experiment, type Lesson, type LessonReading, practice } from "../lesson.ts";

const call = withFixedPremium(option(ZOB, "long", "call", 500));
const put = withFixedPremium(option(ZOB, "long", "put", 500));
const term = daysToExpiry(ZOB, call);
const half = term / 2;
const [calm, stormy] = [0.3, 0.9];
const rise = 520;

const midway = modelPremium({ ...ZOB, date: addDays(ZOB.date, half) }, call);
const beforeNews = { ...ZOB, volatility: stormy };
const dearCall = withFixedPremium(option(beforeNews, "long", "call", 500));
const afterNews = { ...ZOB, volatility: calm, underlying: { ...ZOB.underlying, price: amount(rise) } };

const priced = (id: string, { document }: BuildViewState, leg: OptionLeg): LessonReading =>
  reading(id, "money", modelPremium(document, leg));

export const lesson: Lesson = {
  figures: {
    price: priceOf(ZOB),
    premium: call.premium,
    term,
    half,
    midway,
    halfPremium: dec(call.premium).div(2),
    firstHalf: dec(call.premium).minus(midway),
    usual: ZOB.volatility,
    calm,
    stormy,
    putPremium: put.premium,
    dearCall: dearCall.premium,
    dearPut: modelPremium(beforeNews, put),
    rise,
    afterNews: modelPremium(afterNews, dearCall),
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
      watch: (state) => [reading("bought-at", "money", dearCall.premium), priced("value", state, dearCall)],
    }),
    practice("time-and-volatility"),
  ],
};
