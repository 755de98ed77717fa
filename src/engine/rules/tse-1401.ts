import { builtOn } from "./built-on.ts";
import { convention, printed } from "./rule.ts";
import type { Rulebook } from "./rulebook.ts";
import { tse1403 } from "./tse-1403.ts";

const notice = "tse-listing-1401";

/** What its notice does not print is carried over from the fuller notice of 1403. */
export const tse1401: Rulebook = builtOn(tse1403, {
  id: "tse-1401",
  sources: [notice, "tse-questions"],
  inferred: false,
  // The two-day expiry is reported to have been in use by then.
  suggested: { from: "1396/05/22" },
  contract: {
    size: printed(1000, notice),
    premiumPer: printed("unit", notice),
    style: printed("european", notice),
    tick: printed("1", notice),
    orderSize: printed({ min: 1, max: 1000 }, notice),
    roundsPrice: printed(true, notice),
  },
  trading: {
    weekdays: printed([0, 1, 2, 3, 4], notice),
    hours: printed({ open: "9:00", close: "12:30" }, notice),
    haltedClosing: undefined,
  },
  margin: {
    a: printed("0.2", notice),
    b: printed("0.1", notice),
    step: printed("100000", notice),
    rounding: printed("next-step", notice),
    minimum: printed("0.7", notice),
    collateralCap: printed("broker", notice),
  },
  expiry: {
    procedure: printed("two-days", notice),
    allocation: printed("pro-rata", notice),
    cashForFraction: printed(true, notice),
    penalty: printed("0.01", notice),
    penaltyBase: printed("strike", notice),
    deliveryDay: printed(2, notice),
    paymentDay: printed(2, notice),
  },
  limits: {
    market: printed(450_000, notice),
    release: convention("0.8"),
    person: undefined,
    company: undefined,
    scope: undefined,
    exempt: undefined,
    broker: undefined,
  },
});
