import type { ExpiryScenario } from "../../../engine/clearing/index.ts";
import { dec } from "../../../engine/core/index.ts";
import { rulesOf } from "../../../engine/rules/index.ts";
import type { OptionLeg } from "../../../engine/strategies/index.ts";
import {
  asking,
  contractsFor,
  expiryOf,
  funds,
  having,
  movedFor,
  outcomeOf,
  theatre,
  yourOutcome,
} from "../kit/expiries.ts";
import { option, ZOB } from "../kit/positions.ts";
import { line } from "../kit/readings.ts";
import { experiment, type Lesson, type Line, practice, question, working } from "../lesson.ts";

const call = option(ZOB, "short", "call", 500, { count: 5 });
const [final, some] = [600, 3500];
const rate = rulesOf(ZOB).expiry.penalty.value;

const assigned = (leg: OptionLeg, price: number): ExpiryScenario =>
  asking(expiryOf(ZOB, leg, price, [["mina", "you", leg.count]]), { mina: "physical" });
const ready = assigned(call, final);
const empty = having(ready, "you", { shares: 0 });
const partial = having(ready, "you", { shares: some });
const owed = call.size * call.count;
const shares = funds("your-shares", "you", "shares", [0, owed, 500]);

function bill({ leg, price }: { leg: OptionLeg; price: number }): Line[] {
  const expiry = having(assigned(leg, price), "you", { shares: 0, cash: "0" });
  const difference = movedFor(expiry, "you", "default");
  const penalty = movedFor(expiry, "you", "penalty");
  const units = leg.size * leg.count;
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
    strike: call.strike,
    size: call.size,
    final,
    owed,
    rate,
    difference: movedFor(empty, "you", "default"),
    penalty: movedFor(empty, "you", "penalty"),
    bill: dec(outcomeOf(empty, "you").cash).neg(),
    imeBill: movedFor(empty, "you", "default").plus(dec(final).times(owed).times(rate)),
    some,
    delivered: contractsFor(partial, "you", "delivery"),
    defaulted: contractsFor(partial, "you", "default"),
    yourCount: yours.leg.count,
    yourStrike: yours.leg.strike,
    yourFinal: yours.price,
  },
  steps: [
    experiment({
      id: "empty",
      scene: theatre(ready),
      controls: [shares],
      goal: { "your-shares": 0 },
      watch: yourOutcome,
    }),
    experiment({
      id: "partial",
      scene: theatre(empty),
      controls: [shares],
      goal: { "your-shares": some },
      watch: yourOutcome,
    }),
    question("netting"),
    working("sum", bill, { leg: call, price: final }, yours),
    practice("default-penalty"),
  ],
};
