import { carriedOver, convention, inferred, printed, reported } from "./rule.ts";
import type { Rulebook } from "./rulebook.ts";
import { SHARES } from "./underlying-kind.ts";

const notice = "tse-listing-1403";

export const tse1403: Rulebook = {
  id: "tse-1403",
  exchange: "tse",
  underlying: SHARES,
  sources: [notice, "tse-questions"],
  inferred: false,
  suggested: { from: "1403/01/01" },
  contract: {
    size: printed(1000, notice),
    premiumPer: printed("unit", notice),
    style: printed("european", notice),
    tick: printed("1", notice),
    orderSize: printed({ min: 1, max: 1000 }, notice),
    roundsPrice: printed(true, notice),
    ladder: inferred(
      [
        { from: 0, step: 100 },
        { from: 2000, step: 200 },
        { from: 3000, step: 250 },
        { from: 4000, step: 500 },
        { from: 8000, step: 1000 },
        { from: 16_000, step: 2000 },
        { from: 30_000, step: 4000 },
        { from: 50_000, step: 6000 },
        { from: 80_000, step: 10_000 },
        { from: 160_000, step: 20_000 },
      ],
      "tse-boards",
    ),
    adjusted: printed(true, "tse-questions"),
  },
  trading: {
    weekdays: printed([0, 1, 2, 3, 4], notice),
    hours: printed({ open: "9:00", close: "12:30" }, notice),
    dailyBand: convention("0.05"),
    haltedClosing: reported({ from: "1404/05/06", minutes: 60 }),
  },
  margin: {
    a: printed("0.2", notice),
    b: printed("0.1", notice),
    bAppliesTo: reported("strike"),
    step: printed("10000", notice),
    rounding: printed("next-step", notice),
    required: inferred("initial-plus-close", "broker-figures"),
    minimum: printed("0.7", notice),
    offsets: [reported("covered-call")],
    callRestores: printed("required", "tse-questions"),
    collateralCap: printed("broker", notice),
  },
  fees: {
    optionTrade: inferred("0.00103", "broker-figures"),
    underlyingBuy: reported("0.003712"),
    underlyingSell: reported("0.0088"),
    fundUnits: reported({
      equity: { buy: "0.00232", sell: "0.002375" },
      gold: { buy: "0.0012", sell: "0.0012" },
    }),
    exercise: reported("0.0005"),
    exerciseBase: reported("strike"),
    // This notice names the tax, but only that of 1395 prints its rate.
    deliveryTax: carriedOver("0.005"),
    fundsExempt: reported(true),
  },
  expiry: {
    procedure: printed("two-days", notice),
    allocation: printed("pro-rata", notice),
    cashForFraction: printed(false, notice),
    penalty: printed("0.01", notice),
    penaltyBase: printed("strike", notice),
    deliveryDay: printed(2, notice),
    paymentDay: printed(2, notice),
    cashWhenHalted: convention(true),
  },
  limits: {
    market: printed(52_032_596, notice),
    person: printed(200_000, notice),
    company: printed(400_000, notice),
    scope: printed("month", notice),
    exempt: printed(["fund"], notice),
    broker: printed("0.5", notice),
    release: printed("0.8", notice),
  },
};
