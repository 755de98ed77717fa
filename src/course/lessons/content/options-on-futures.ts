import { dec, RIALS_PER_TOMAN } from "../../../engine/core/index.ts";
import { type Contract, intrinsicValue, saffronOptionSymbol } from "../../../engine/instruments/index.ts";
import { type Trade, withFixedPrice } from "../../../engine/portfolio/index.ts";
import { analysisOf, holding, marginOf, resultAtExpiry } from "../../positions.ts";
import { chart, finalPriceControl, optionAt, positions, strikeHandle } from "../kit/build.ts";
import { breakEvensOf, option, SAFFRON } from "../kit/positions.ts";
import { cost, line, margin, maxLoss, reading, readings, result } from "../kit/readings.ts";
import { experiment, type Lesson, practice, type WorkingLine, working } from "../lesson.ts";

const perGram = 22_000;
const size = SAFFRON.rules.contract.size.value;
const call = option(SAFFRON, "long", "call", 410_000, { premium: perGram * size });
const bought = holding(SAFFRON, call);
const high = 450_000;
const [breakEven = "0"] = breakEvensOf(bought);

const [lowCall, highCall] = [
  option(SAFFRON, "long", "call", 380_000),
  option(SAFFRON, "long", "call", 440_000),
];
const written = { ...call, side: "short" } as const;
const naked = holding(SAFFRON, written);
const hedged = holding(SAFFRON, written, { ...withFixedPrice(highCall), price: "1100000" });

function buyerProfitLines({ leg, final }: { leg: Trade<Contract>; final: number }): WorkingLine[] {
  const gain = intrinsicValue(leg.instrument, final);
  const gross = gain.times(size);
  return [
    line("gain", gain),
    line("gross", gross, { size: gain }),
    line("net", resultAtExpiry(holding(SAFFRON, leg), final), {
      premium: gross,
      size: gross.minus(dec(leg.price).div(size)),
    }),
  ];
}
const yours = { leg: option(SAFFRON, "long", "put", 440_000, { premium: 4_000_000 }), final: 385_000 };

export const lesson: Lesson = {
  figures: {
    size,
    strike: call.instrument.strike,
    premium: call.price,
    perGram,
    multiplied: dec(call.price).times(size),
    breakEven,
    wrongEven: dec(call.instrument.strike).plus(call.price),
    high,
    symbol: saffronOptionSymbol(highCall.instrument),
    symbolStrike: highCall.instrument.strike,
    symbolNumber: dec(highCall.instrument.strike).div(RIALS_PER_TOMAN),
    nakedMargin: marginOf(naked).required,
    hedgedLoss: analysisOf(hedged).maxLoss.term,
    yourStrike: yours.leg.instrument.strike,
    yourPremium: yours.leg.price,
    yourFinal: yours.final,
  },
  steps: [
    experiment({
      id: "quote",
      state: chart(bought),
      controls: [finalPriceControl([380_000, 460_000, 2000])],
      goal: { "final-price": Number(breakEven) },
      watch: readings(cost, result),
    }),
    experiment({
      id: "symbol",
      state: chart(holding(SAFFRON, lowCall)),
      controls: [strikeHandle(0, [380_000, 440_000, 30_000])],
      goal: { strike: Number(highCall.instrument.strike) },
      watch: (state) => [
        reading("symbol", "symbol", saffronOptionSymbol(optionAt(state).instrument)),
        reading("strike", "money", optionAt(state).instrument.strike),
      ],
    }),
    experiment({
      id: "margin",
      state: chart(naked),
      showsViewFirst: true,
      controls: [positions("hedge", { naked, hedged })],
      goal: { hedge: "hedged" },
      watch: readings(maxLoss, margin("required")),
    }),
    working("sum", buyerProfitLines, { leg: call, final: high }, yours),
    practice("saffron-profit"),
  ],
};
