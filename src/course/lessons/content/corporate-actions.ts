import type { CorporateEvent } from "../../../engine/account/index.ts";
import { type Amount, dec } from "../../../engine/core/index.ts";
import {
  type AdjustableTerms,
  type Adjustment,
  adjustmentOf,
  grownShares,
  theoreticalPrice,
} from "../../../engine/instruments/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import { holding, underlyingLeg } from "../../positions.ts";
import type { AccountViewState } from "../experiment-state.ts";
import { option, priceOf, ZOB } from "../kit/positions.ts";
import { line } from "../kit/readings.ts";
import { account, dateOn, playedTo, runTo } from "../kit/runs.ts";
import { experiment, type Lesson, practice, type WorkingLine, working } from "../lesson.ts";

const call = option(ZOB, "long", "call", 500);
const DAY = 3;
const [large, small, dividend] = ["2", "0.5", "50"] as const;
const shares = underlyingLeg(ZOB, "long", call.instrument.size);

/** The price path is flat, to isolate the adjustment. */
function runWithEvent(position: Strategy, event: CorporateEvent): AccountViewState {
  return account({ ...runTo(position, 1), events: [{ ...event, date: dateOn(ZOB, DAY) }] }, "price");
}

function increased(increase: Amount): Adjustment & { theoretical: Amount } {
  const close = ZOB.price;
  const theoretical = theoreticalPrice(close, increase);
  return { ...adjustmentOf(call.instrument, { kind: "capital-increase", close, theoretical }), theoretical };
}

function adjustmentLines({
  close,
  theoretical,
  ...before
}: AdjustableTerms & { close: Amount; theoretical: Amount }): WorkingLine[] {
  const { strike, size, value } = adjustmentOf(
    before,
    { kind: "capital-increase", close, theoretical },
    ZOB.rules.contract.adjusted,
  );
  return [
    line("strike", strike, { price: theoretical, same: before.strike }),
    line("value", value.before),
    line("size", size, { same: before.size }, "number"),
  ];
}
// The example of TSE's questions and answers.
const printed = { strike: "1500", size: 3000, close: "1400", theoretical: "470" } as const;
const yours = { strike: "2400", size: 1000, close: "2000", theoretical: "1250" } as const;

const played = { controls: [playedTo(DAY)], goal: { day: DAY } };

export const lesson: Lesson = {
  figures: {
    price: priceOf(ZOB),
    strike: call.instrument.strike,
    size: call.instrument.size,
    large,
    theoretical: increased(large).theoretical,
    newStrike: increased(large).strike,
    newSize: increased(large).size,
    value: increased(large).value.before,
    dividend,
    dividendStrike: adjustmentOf(call.instrument, { kind: "dividend", amount: dividend }).strike,
    dividendSum: dec(dividend).times(call.instrument.size),
    small,
    grown: grownShares(shares.count, small),
    coveredSize: increased(small).size,
    lacking: increased(small).after.size - grownShares(shares.count, small),
    printedStrike: printed.strike,
    printedSize: printed.size,
    printedClose: printed.close,
    printedTheoretical: printed.theoretical,
    yourStrike: yours.strike,
    yourSize: yours.size,
    yourClose: yours.close,
    yourTheoretical: yours.theoretical,
  },
  steps: [
    experiment({
      id: "increase",
      state: runWithEvent(holding(ZOB, call), { kind: "capital-increase", increase: large }),
      ...played,
    }),
    experiment({
      id: "dividend",
      state: runWithEvent(holding(ZOB, call), { kind: "dividend", amount: dividend }),
      ...played,
    }),
    experiment({
      id: "covered",
      state: runWithEvent(holding(ZOB, shares, { ...call, side: "short" }), {
        kind: "capital-increase",
        increase: small,
      }),
      ...played,
    }),
    working("sum", adjustmentLines, printed, yours),
    practice("adjustment"),
  ],
};
