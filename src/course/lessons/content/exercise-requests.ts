import { amount } from "../../../engine/core/index.ts";
import { intrinsicValue } from "../../../engine/instruments/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import {
  asking,
  contractsFor,
  expiryOf,
  funds,
  having,
  movedFor,
  outcomeOf,
  request,
  theatre,
  yourOutcome,
} from "../kit/expiries.ts";
import { option, ZOB } from "../kit/positions.ts";
import { experiment, type Lesson, practice, question } from "../lesson.ts";

const call = option(ZOB, "long", "call", 500, { count: 5 });
const [final, dayBefore, short] = [600, 580, 1_000_000];
const silent = expiryOf(ZOB, call, final, [["you", "reza", call.count]]);
const asked = asking(silent, { you: "physical" });
const poor = having(asked, "you", { cash: amount(short) });
const forCash = asking(
  { ...silent, underlying: { ...silent.underlying, cashDayPrice: amount(dayBefore) } },
  { you: "cash" },
);
const agreed = asking(forCash, { reza: "cash-then-physical" });
const strikeValue = movedFor(asked, "you", "strike");

export const lesson: Lesson = {
  figures: {
    held: call.count,
    strike: call.strike,
    final,
    dayBefore,
    shares: outcomeOf(asked, "you").shares,
    difference: intrinsicValue(call, final).times(call.size * call.count),
    strikeValue,
    short,
    funded: contractsFor(poor, "you", "delivery"),
    cash: outcomeOf(agreed, "you").cash,
    finalDays: rulesOf(ZOB).expiry.paymentDay.value,
  },
  steps: [
    experiment({
      id: "silence",
      scene: theatre(asked),
      controls: [request("request", "you", ["physical", "none"])],
      goal: { request: "none" },
      watch: yourOutcome,
    }),
    experiment({
      id: "funds",
      scene: theatre(asked),
      controls: [funds("your-cash", "you", "cash", [0, strikeValue.toNumber(), 250_000])],
      goal: { "your-cash": short },
      watch: yourOutcome,
    }),
    experiment({
      id: "cash",
      scene: theatre(forCash),
      controls: [request("consent", "reza", ["none", "cash-then-physical"])],
      goal: { consent: "cash-then-physical" },
      watch: yourOutcome,
    }),
    question("out"),
    question("halt"),
    practice("settlement"),
  ],
};
