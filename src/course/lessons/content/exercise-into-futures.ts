import { dec } from "../../../engine/core/index.ts";
import { exampleExpiry, withFunds, withRequests } from "../../expiries.ts";
import { strikeValueOf } from "../../positions.ts";
import type { ExpiryViewState } from "../experiment-state.ts";
import { choice, edited } from "../kit/controls.ts";
import { amountFor, expiryView, funds, outcomeOf, request, yourOutcome } from "../kit/expiries.ts";
import { futuresMarginOf, option, priceOf, SAFFRON } from "../kit/positions.ts";
import { experiment, type Lesson, practice, question } from "../lesson.ts";

// The examples of IME's brochure, in rials.
const call = option(SAFFRON, "long", "call", 350_000);
const final = priceOf(SAFFRON).toNumber();
const futuresMargin = futuresMarginOf(SAFFRON);
const rules = SAFFRON.rules.expiry;

const noRequests = exampleExpiry(SAFFRON, call, final, [["you", "reza", 1]]);
const asked = withRequests(noRequests, { you: "physical" });
const withoutCash = withFunds(asked, "you", { cash: "0" });
const defaulted = withFunds(asked, "reza", { cash: "0" });
const cashRange = [0, futuresMargin.toNumber(), futuresMargin.div(10).toNumber()] as const;
const lacking = futuresMargin.minus(cashRange[2]).toNumber();

const HELD = { none: 0, long: 1, short: -1 };
const held = choice("held-futures", ["none", "long", "short"], {
  get: ({ document }: ExpiryViewState) => {
    const near = document.accounts[0]?.futures?.near ?? 0;
    return near === 0 ? "none" : near > 0 ? "long" : "short";
  },
  set: (state, name) =>
    edited(state, withFunds(state.document, "you", { futures: { near: HELD[name], far: 0 } })),
});

const difference = dec(outcomeOf(asked, "you").cash);
const deadline = rules.deadline?.value;

export const lesson: Lesson = {
  figures: {
    strike: call.instrument.strike,
    size: call.instrument.size,
    final,
    difference,
    strikeValue: strikeValueOf(call),
    futuresMargin,
    lacking,
    rate: rules.penalty.value,
    penalty: amountFor(defaulted, "you", "penalty"),
    bill: outcomeOf(defaulted, "you").cash,
    tseBill: difference.plus(strikeValueOf(call).times(rules.penalty.value)),
    minutes: deadline && "minutesAfterClose" in deadline ? deadline.minutesAfterClose : 0,
  },
  steps: [
    experiment({
      id: "futures",
      state: expiryView(noRequests),
      controls: [request("exercise", "you", ["none", "physical"])],
      goal: { exercise: "physical" },
      watch: yourOutcome,
    }),
    experiment({
      id: "void",
      state: expiryView(asked),
      controls: [funds("your-cash", "you", "cash", cashRange)],
      goal: { "your-cash": lacking },
      watch: yourOutcome,
    }),
    experiment({
      id: "opposite",
      state: expiryView(withoutCash),
      controls: [held],
      goal: { "held-futures": "short" },
      watch: yourOutcome,
    }),
    experiment({
      id: "writer",
      state: expiryView(asked),
      controls: [funds("writer-cash", "reza", "cash", cashRange)],
      goal: { "writer-cash": 0 },
      watch: yourOutcome,
    }),
    question("out"),
    practice("futures-exercise"),
  ],
};
