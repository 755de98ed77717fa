import { convention, inferred, printed, reported } from "./rule.ts";
import type { Rulebook } from "./rulebook.ts";
import { FUTURES } from "./underlying-kind.ts";

const notice = "ime-saffron-notice";

export const imeSaffron1401: Rulebook = {
  id: "ime-saffron-1401",
  exchange: "ime",
  underlying: FUTURES,
  sources: [notice],
  inferred: false,
  suggested: { goods: "saffron" },
  contract: {
    size: printed(100, notice),
    premiumPer: printed("contract", notice),
    style: printed("european", notice),
    tick: printed("1", notice),
    orderSize: printed({ min: 1, max: 25 }, notice),
    roundsPrice: printed(false, notice),
    ladder: printed([{ from: 0, step: 10_000 }], notice),
  },
  trading: {
    weekdays: reported([0, 1, 2, 3, 4, 5]),
    openingMinutes: printed(30, notice),
    dailyBand: inferred("0.05", "ime-board"),
  },
  margin: {
    a: printed("0.2", notice),
    b: printed("0.1", notice),
    bAppliesTo: printed("strike", notice),
    step: printed("100000", notice),
    rounding: printed("next-step", notice),
    required: printed("base-plus-close", notice),
    minimum: printed("0.7", notice),
    offsets: [],
    callRestores: convention("required"),
    futures: reported("0.1"),
    collateralCap: printed("exercise-value", notice),
  },
  fees: {
    optionTrade: reported("0.0008"),
    // No source gives a fee for trading the futures themselves.
    underlyingBuy: convention("0"),
    underlyingSell: convention("0"),
    exercise: reported("0.0014"),
    exerciseBase: reported("price"),
    deliveryTax: convention("0"),
  },
  expiry: {
    procedure: printed("into-futures", notice),
    allocation: printed("time", notice),
    cashForFraction: printed(false, notice),
    penalty: printed("0.01", notice),
    penaltyBase: printed("price", notice),
    deliveryDay: printed(0, notice),
    paymentDay: printed(0, notice),
    deadline: printed({ minutesAfterClose: 15 }, notice),
  },
  limits: {
    person: printed(1000, notice),
    company: printed(1000, notice),
    scope: printed("symbol", notice),
    exempt: printed(["market-maker"], notice),
  },
};
