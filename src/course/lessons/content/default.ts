import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { CONVENTION, dec } from "../../../engine/core/index.ts";
import type { Contract } from "../../../engine/instruments/index.ts";
import type { Trade } from "../../../engine/portfolio/index.ts";
import { exampleExpiry, withFunds, withRequests } from "../../expiries.ts";
import { unitsOf } from "../../positions.ts";
import { amountFor, contractsFor, expiryView, funds, outcomeOf, yourOutcome } from "../kit/expiries.ts";
import { type LegAtPrice, option, ZOB } from "../kit/positions.ts";
import { line } from "../kit/readings.ts";
import { experiment, type Lesson, practice, question, type WorkingLine, working } from "../lesson.ts";

const call = option(ZOB, "short", "call", 500, { count: 5 });
const [final, some] = [600, 3500];
const rate = ZOB.rules.expiry.penalty.value;

const assigned = (leg: Trade<Contract>, price: number): ExpiryScenario =>
  withRequests(exampleExpiry(ZOB, leg, price, [["mina", "you", leg.count]]), { mina: "physical" });
const ready = assigned(call, final);
const empty = withFunds(ready, "you", { shares: 0 });
const partial = withFunds(ready, "you", { shares: some });
const owed = unitsOf(call);
const shares = funds("your-shares", "you", "shares", [0, owed, 500]);

function defaultCostLines({ leg, price }: LegAtPrice): WorkingLine[] {
  const expiry = withFunds(assigned(leg, price), "you", { shares: 0, cash: "0" });
  const difference = amountFor(expiry, "you", "default");
  const penalty = amountFor(expiry, "you", "penalty");
  const units = unitsOf(leg);
  return [
    line("difference", difference),
    line("penalty", penalty, {
      ime: dec(price).times(units).times(rate),
      difference: difference.times(rate),
    }),
    line("all", difference.plus(penalty), { only: penalty }),
  ];
}
const yours = { leg: option(ZOB, "short", "put", 700, { count: 2 }), price: 550 };

export const lesson: Lesson = {
  figures: {
    sold: call.count,
    strike: call.instrument.strike,
    size: call.instrument.size,
    final,
    owed,
    rate,
    difference: amountFor(empty, "you", "default"),
    penalty: amountFor(empty, "you", "penalty"),
    bill: dec(outcomeOf(empty, "you").cash).neg(),
    imeBill: amountFor(empty, "you", "default").plus(dec(final).times(owed).times(rate)),
    some,
    delivered: contractsFor(partial, "you", "delivery"),
    defaulted: contractsFor(partial, "you", "default"),
    yourCount: yours.leg.count,
    yourStrike: yours.leg.instrument.strike,
    yourFinal: yours.price,
  },
  provenance: {
    "empty.reasons": CONVENTION,
    "partial.predictions": CONVENTION,
    "netting.reasons": CONVENTION,
  },
  steps: [
    experiment({
      id: "empty",
      state: expiryView(ready),
      controls: [shares],
      goal: { "your-shares": 0 },
      watch: yourOutcome,
    }),
    experiment({
      id: "partial",
      state: expiryView(empty),
      controls: [shares],
      goal: { "your-shares": some },
      watch: yourOutcome,
    }),
    question("netting"),
    working("sum", defaultCostLines, { leg: call, price: final }, yours),
    practice("default-penalty"),
  ],
};
