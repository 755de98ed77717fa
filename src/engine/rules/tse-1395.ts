import { builtOn } from "./built-on.ts";
import { convention, printed } from "./rule.ts";
import type { Rulebook } from "./rulebook.ts";
import { tse1401 } from "./tse-1401.ts";

const notice = "tse-exercise-1395";

/** The notices of 1395 print no margin figures, so those of 1401 stand in. */
export const tse1395: Rulebook = builtOn(tse1401, {
  id: "tse-1395",
  sources: [notice, "tse-questions"],
  inferred: false,
  suggested: {},
  contract: {
    size: printed(10_000, notice),
    premiumPer: printed("unit", notice),
    style: printed("european", notice),
  },
  fees: {
    exercise: printed("0.005", notice),
    exerciseBase: printed("option-close", notice),
    deliveryTax: printed("0.005", notice),
  },
  expiry: {
    procedure: printed("one-day", notice),
    allocation: convention("pro-rata"),
    cashForFraction: printed(false, notice),
    penalty: printed("0.01", notice),
    penaltyBase: printed("strike", notice),
    deliveryDay: printed(1, notice),
    paymentDay: printed(2, notice),
    deadline: printed({ at: "15:00" }, notice),
    cashWhenHalted: printed(true, notice),
  },
  limits: { market: undefined, release: undefined },
});
