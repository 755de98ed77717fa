import { dec } from "../../../engine/core/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import { choice, edited } from "../kit/controls.ts";
import {
  asking,
  expiryOf,
  funds,
  having,
  movedFor,
  outcomeOf,
  request,
  theatre,
  yourOutcome,
} from "../kit/expiries.ts";
import { futuresMarginOf, option, priceOf, SAFFRON } from "../kit/positions.ts";
import { experiment, type Lesson, practice, question } from "../lesson.ts";
import type { ExpiryScene } from "../scene.ts";

// The examples of IME's brochure, in rials.
const call = option(SAFFRON, "long", "call", 350_000);
const final = priceOf(SAFFRON).toNumber();
const futuresMargin = futuresMarginOf(SAFFRON);
const rules = rulesOf(SAFFRON).expiry;

const silent = expiryOf(SAFFRON, call, final, [["you", "reza", 1]]);
const asked = asking(silent, { you: "physical" });
const penniless = having(asked, "you", { cash: "0" });
const defaulted = having(asked, "reza", { cash: "0" });
const purse = [0, futuresMargin.toNumber(), futuresMargin.div(10).toNumber()] as const;
const lacking = futuresMargin.minus(purse[2]).toNumber();

const HELD = { none: 0, long: 1, short: -1 };
const held = choice("held-futures", ["none", "long", "short"], {
  get: ({ document }: ExpiryScene) => {
    const near = document.accounts[0]?.futures?.near ?? 0;
    return near === 0 ? "none" : near > 0 ? "long" : "short";
  },
  set: (scene, name) =>
    edited(scene, having(scene.document, "you", { futures: { near: HELD[name], far: 0 } })),
});

const difference = dec(outcomeOf(asked, "you").cash);
const deadline = rules.deadline?.value;

export const lesson: Lesson = {
  figures: {
    strike: call.strike,
    size: call.size,
    final,
    difference,
    strikeValue: dec(call.strike).times(call.size),
    futuresMargin,
    lacking,
    rate: rules.penalty.value,
    penalty: movedFor(defaulted, "you", "penalty"),
    bill: outcomeOf(defaulted, "you").cash,
    tseBill: difference.plus(dec(call.strike).times(call.size).times(rules.penalty.value)),
    minutes: deadline && "minutesAfterClose" in deadline ? deadline.minutesAfterClose : 0,
  },
  steps: [
    experiment({
      id: "futures",
      scene: theatre(silent),
      controls: [request("exercise", "you", ["none", "physical"])],
      goal: { exercise: "physical" },
      watch: yourOutcome,
    }),
    experiment({
      id: "void",
      scene: theatre(asked),
      controls: [funds("your-cash", "you", "cash", purse)],
      goal: { "your-cash": lacking },
      watch: yourOutcome,
    }),
    experiment({
      id: "opposite",
      scene: theatre(penniless),
      controls: [held],
      goal: { "held-futures": "short" },
      watch: yourOutcome,
    }),
    experiment({
      id: "writer",
      scene: theatre(asked),
      controls: [funds("writer-cash", "reza", "cash", purse)],
      goal: { "writer-cash": 0 },
      watch: yourOutcome,
    }),
    question("out"),
    practice("futures-exercise"),
  ],
};
