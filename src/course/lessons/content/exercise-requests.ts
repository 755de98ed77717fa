import { amount, CONVENTION } from "../../../engine/core/index.ts";
import { exampleExpiry, withFunds, withRequests } from "../../expiries.ts";
import {
  amountFor,
  contractsFor,
  expiryView,
  funds,
  outcomeOf,
  request,
  yourOutcome,
} from "../kit/expiries.ts";
import { grossAt, option, ZOB } from "../kit/positions.ts";
import { experiment, type Lesson, practice, question } from "../lesson.ts";

const call = option(ZOB, "long", "call", 500, { count: 5 });
const [final, dayBefore, short] = [600, 580, 1_000_000];
const noRequests = exampleExpiry(ZOB, call, final, [["you", "reza", call.count]]);
const asked = withRequests(noRequests, { you: "physical" });
const underfunded = withFunds(asked, "you", { cash: amount(short) });
const forCash = withRequests(
  { ...noRequests, underlying: { ...noRequests.underlying, cashDayPrice: amount(dayBefore) } },
  { you: "cash" },
);
const agreed = withRequests(forCash, { reza: "cash-then-physical" });
const strikeValue = amountFor(asked, "you", "strike");

export const lesson: Lesson = {
  figures: {
    held: call.count,
    strike: call.instrument.strike,
    final,
    dayBefore,
    shares: outcomeOf(asked, "you").shares,
    difference: grossAt(call, final),
    strikeValue,
    short,
    funded: contractsFor(underfunded, "you", "delivery"),
    cash: outcomeOf(agreed, "you").cash,
    finalDays: ZOB.rules.expiry.paymentDay.value,
  },
  provenance: { "funds.predictions": CONVENTION, "halt.reasons": ZOB.rules.expiry.cashWhenHalted },
  steps: [
    experiment({
      id: "silence",
      state: expiryView(asked),
      controls: [request("request", "you", ["physical", "none"])],
      goal: { request: "none" },
      watch: yourOutcome,
    }),
    experiment({
      id: "funds",
      state: expiryView(asked),
      controls: [funds("your-cash", "you", "cash", [0, strikeValue.toNumber(), 250_000])],
      goal: { "your-cash": short },
      watch: yourOutcome,
    }),
    experiment({
      id: "cash",
      state: expiryView(forCash),
      controls: [request("consent", "reza", ["none", "cash-then-physical"])],
      goal: { consent: "cash-then-physical" },
      watch: yourOutcome,
    }),
    question("out"),
    question("halt"),
    practice("settlement"),
  ],
};
