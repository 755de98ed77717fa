import { amount, dec } from "../../../engine/core/index.ts";
import { intrinsicValue } from "../../../engine/instruments/index.ts";
import { withFixedPrice } from "../../../engine/portfolio/index.ts";
import { americanValue, europeanValue, modelPremium, pricingInputs } from "../../../engine/pricing/index.ts";
import { holding } from "../../positions.ts";
import { chart, daysPassed, strikeHandle, todayPrice } from "../kit/build.ts";
import { daysToExpiry, option, priceOf, ZOB } from "../kit/positions.ts";
import { valueParts } from "../kit/readings.ts";
import { experiment, type Lesson, practice } from "../lesson.ts";

const call = option(ZOB, "long", "call", 400);
const held = holding(ZOB, withFixedPrice(call));
const term = daysToExpiry(ZOB, call);
const [deep, middle, far] = [300, 500, 700];
const jump = 600;

const atTheMoney = option(ZOB, "long", "call", middle);
const afterJump = { ...ZOB, price: amount(jump) };
const put = pricingInputs(option(ZOB, "long", "put", far).instrument, ZOB);

export const lesson: Lesson = {
  figures: {
    price: priceOf(ZOB),
    strike: call.instrument.strike,
    premium: call.price,
    term,
    intrinsic: intrinsicValue(call.instrument, priceOf(ZOB)),
    timeValue: dec(call.price).minus(intrinsicValue(call.instrument, priceOf(ZOB))),
    deep,
    middle,
    far,
    middleValue: atTheMoney.price,
    jump,
    jumpValue: modelPremium(atTheMoney.instrument, afterJump),
    jumpIntrinsic: intrinsicValue(atTheMoney.instrument, jump),
    europeanPut: Math.round(europeanValue(put)),
    americanPut: Math.round(americanValue(put)),
  },
  steps: [
    experiment({
      id: "melt",
      state: chart(held, { show: ["chart", "today"] }),
      controls: [daysPassed(ZOB, term)],
      goal: { days: term },
      watch: valueParts,
    }),
    experiment({
      id: "peak",
      state: chart(holding(ZOB, option(ZOB, "long", "call", deep)), { show: ["chart", "today"] }),
      controls: [strikeHandle(0, [200, 1000, 100])],
      goal: { strike: middle },
      watch: valueParts,
    }),
    experiment({
      id: "european",
      state: chart(holding(ZOB, withFixedPrice(atTheMoney)), { show: ["chart", "today"] }),
      controls: [todayPrice([400, 600, 10])],
      goal: { "today-price": jump },
      watch: valueParts,
    }),
    practice("time-value"),
  ],
};
