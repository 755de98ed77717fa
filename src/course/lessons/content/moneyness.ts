import { dec } from "../../../engine/core/index.ts";
import { type Contract, intrinsicValue } from "../../../engine/instruments/index.ts";
import type { Trade } from "../../../engine/portfolio/index.ts";
import { holding, lossAt } from "../../positions.ts";
import { chart, finalPriceControl, optionType, side } from "../kit/build.ts";
import { breakEvensOf, costOf, grossAt, option, ZOB } from "../kit/positions.ts";
import { line, moneynessReading, readings, result } from "../kit/readings.ts";
import { experiment, type Lesson, practice, question, type WorkingLine, working } from "../lesson.ts";

const call = option(ZOB, "long", "call", 500);
const bought = holding(ZOB, call);
const near = 530;
const price = finalPriceControl([400, 600, 10]);
const watch = readings(moneynessReading, result);
const [breakEven = "0"] = breakEvensOf(bought);

const example = option(ZOB, "long", "put", 500);
const yours = option(ZOB, "long", "put", 600);

function putBreakEvenLines(leg: Trade<Contract>): WorkingLine[] {
  const [even = "0"] = breakEvensOf(holding(ZOB, leg));
  return [
    line("strike", leg.instrument.strike),
    line("premium", leg.price),
    line("even", even, { call: dec(leg.instrument.strike).plus(leg.price), premium: leg.instrument.strike }),
  ];
}

export const lesson: Lesson = {
  figures: {
    strike: call.instrument.strike,
    premium: call.price,
    near,
    inside: intrinsicValue(call.instrument, near),
    gross: grossAt(call, near),
    loss: lossAt(bought, near),
    paid: costOf(bought),
    breakEven,
    mirrored: dec(call.instrument.strike).minus(call.price),
    barely: dec(call.instrument.strike).plus(1),
  },
  steps: [
    experiment({
      id: "inside",
      state: chart(bought, { cursor: 450 }),
      controls: [price],
      goal: { "final-price": near },
      watch,
    }),
    experiment({
      id: "even",
      state: chart(bought, { cursor: near }),
      controls: [price],
      goal: { "final-price": Number(breakEven) },
      watch,
    }),
    experiment({
      id: "put",
      state: chart(bought, { cursor: near }),
      controls: [optionType, side],
      goal: { type: "put", side: "short" },
      watch,
    }),
    question("exact"),
    working("sum", putBreakEvenLines, example, yours),
    practice("gain-or-loss"),
  ],
};
