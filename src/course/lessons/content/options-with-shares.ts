import { dec } from "../../../engine/core/index.ts";
import type { Contract } from "../../../engine/instruments/index.ts";
import type { Trade } from "../../../engine/portfolio/index.ts";
import { analysisOf, holding, lossAt, resultAtExpiry, underlyingLeg, unitsOf } from "../../positions.ts";
import { chart, finalPriceControl, optionAt, positions, strikeHandle } from "../kit/build.ts";
import { costOf, option, priceOf, ZOB } from "../kit/positions.ts";
import { line, margin, maxLoss, reading, readings, result } from "../kit/readings.ts";
import { experiment, type Lesson, practice, type WorkingLine, working } from "../lesson.ts";

const call = option(ZOB, "short", "call", 500);
const shares = underlyingLeg(ZOB, "long", call.instrument.size);
const owned = holding(ZOB, shares);
const covered = holding(ZOB, shares, call);
const [cheapPut, dearPut] = [option(ZOB, "long", "put", 400), option(ZOB, "long", "put", 500)];
const [cheap, dear] = [holding(ZOB, shares, cheapPut), holding(ZOB, shares, dearPut)];
const [crash, high] = [350, 650];
const price = finalPriceControl([350, 650, 10]);

function maxProfitLines(leg: Trade<Contract>): WorkingLine[] {
  const rise = dec(leg.instrument.strike).minus(shares.price);
  const position = holding(ZOB, { ...shares, count: unitsOf(leg) }, leg);
  const perShare = rise.plus(leg.price);
  return [
    line("rise", rise),
    line("each", perShare, { premium: rise, paid: rise.minus(leg.price) }),
    line("all", analysisOf(position).maxProfit.term, {
      size: perShare.times(leg.count),
      count: perShare.times(leg.instrument.size),
    }),
  ];
}
const example = option(ZOB, "short", "call", 700);
const yours = option(ZOB, "short", "call", 600, { count: 3 });

export const lesson: Lesson = {
  figures: {
    price: priceOf(ZOB),
    size: call.instrument.size,
    strike: call.instrument.strike,
    received: costOf(holding(ZOB, call)),
    crash,
    high,
    capped: resultAtExpiry(covered, high),
    bareGain: resultAtExpiry(owned, high),
    bothGains: resultAtExpiry(owned, high).plus(resultAtExpiry(covered, high)),
    callLoss: lossAt(holding(ZOB, call), high),
    bareLoss: lossAt(owned, crash),
    coveredLoss: lossAt(covered, crash),
    cheapStrike: cheapPut.instrument.strike,
    cheapCost: costOf(holding(ZOB, cheapPut)),
    dearCost: costOf(holding(ZOB, dearPut)),
    cheapFloor: lossAt(cheap, crash),
    dearFloor: lossAt(dear, crash),
    exampleStrike: example.instrument.strike,
    examplePremium: example.price,
    yourCount: yours.count,
    yourStrike: yours.instrument.strike,
    yourPremium: yours.price,
  },
  provenance: { "cap.reasons": ZOB.rules.margin.offsets.find(({ value }) => value === "covered-call") },
  steps: [
    experiment({
      id: "cap",
      state: chart(owned, { show: ["chart", "leg-lines"] }),
      showsViewFirst: true,
      controls: [positions("cover", { shares: owned, covered }), price],
      goal: { cover: "covered", "final-price": high },
      watch: readings(result, margin("required")),
    }),
    experiment({
      id: "fall",
      state: chart(covered, { show: ["chart", "leg-lines"] }),
      controls: [price],
      goal: { "final-price": crash },
      watch: readings(result, maxLoss),
    }),
    experiment({
      id: "floor",
      state: chart(cheap),
      controls: [strikeHandle(1, [200, 1000, 100])],
      goal: { strike: Number(dearPut.instrument.strike) },
      watch: (state) => [
        reading("insurance", "money", costOf(holding(ZOB, optionAt(state, 1)))),
        maxLoss(state),
      ],
    }),
    working("sum", maxProfitLines, example, yours),
    practice("hedged-profit"),
  ],
};
