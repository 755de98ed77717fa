import { dec, type OptionType } from "../../../engine/core/index.ts";
import { STARTS } from "../../../engine/strategies/index.ts";
import { analysisOf, resultAtExpiry } from "../../positions.ts";
import { builtPosition } from "../built-position.ts";
import { type ExampleMarket, exampleMarket, onMarket, TYPES } from "../markets.ts";
import { otherType } from "../mistaken-positions.ts";
import type { Mistake } from "../mistakes.ts";
import {
  type ExerciseAnswer,
  type ExerciseGenerator,
  phrase,
  type TaskOf,
  type Verdict,
} from "../problem.ts";
import { type ByMistake, distractorsOf } from "../tasks.ts";

const OFFSETS = [-1, 0, 1];
const SHAPES = STARTS.filter(({ legs }) => legs.every(({ type }) => type !== "underlying"));

/** One contract bought (1) or sold (-1), `offset` strikes from today's price. */
type OffsetOrder = readonly [type: OptionType, offset: number, sign: number];

function answerOf(orders: readonly OffsetOrder[]): ExerciseAnswer {
  return OFFSETS.flatMap((offset) =>
    TYPES.map((type) => orders.find((order) => order[0] === type && order[1] === offset)?.[2] ?? 0),
  );
}

function boardOf(market: ExampleMarket): TaskOf<"build"> {
  return {
    form: "build",
    market: market.holding(),
    offers: OFFSETS.flatMap((offset) => TYPES.map((type) => market.option(type, "long", offset))),
    prices: [-3, ...OFFSETS, 3].map((offset) => Number(market.strikeAt(offset))),
  };
}

function verdictOf(mistake: Mistake | undefined): Verdict {
  return mistake ? { right: false, mistake } : { right: true };
}

export const matchCurve: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const board = boardOf(market);
  const shape = rng.pick(SHAPES);
  const offsets = rng
    .shuffled(OFFSETS)
    .slice(0, shape.rungs.length)
    .sort((a, b) => a - b);
  const orders = shape.legs.map(
    ({ type, slot, ratio }): OffsetOrder => [type as OptionType, offsets[slot] ?? 0, ratio],
  );
  const unusedOffset = OFFSETS.find((offset) => !offsets.includes(offset)) ?? 0;
  const moved = [unusedOffset, ...offsets.slice(1)].sort((a, b) => a - b);
  const byMistake: ByMistake<OffsetOrder[]> = {
    "wrong-side": orders.map(([type, offset, sign]) => [type, offset, -sign]),
    "wrong-strike": orders.map(([type, offset, sign]) => [type, moved[offsets.indexOf(offset)] ?? 0, sign]),
    ...(orders.length > 1
      ? { "missing-leg": orders.slice(1) }
      : {
          "call-for-put": orders.map(([type, offset, sign]) => [otherType(type), offset, sign]),
          "long-put-for-short-call": orders.map(([type, offset, sign]) => [otherType(type), offset, -sign]),
        }),
  };
  const right = answerOf(orders);
  const distractors = distractorsOf(byMistake, answerOf);
  const target = builtPosition(board, right);

  /** Compares payoffs by slope, so that a put spread can match a call spread. */
  const slopesOf = (answer: ExerciseAnswer): string => {
    const results = board.prices.map((price) => resultAtExpiry(builtPosition(board, answer), price));
    return results.map((value) => value.minus(results[0] ?? 0)).join();
  };
  const legsOf = (answer: ExerciseAnswer): string =>
    builtPosition(board, answer)
      .book.trades.map(({ instrument, side }) => instrument.type + side)
      .join();
  const customGrade = (answer: ExerciseAnswer): Verdict => {
    const slopes = slopesOf(answer);
    if (slopes === slopesOf(right)) return { right: true };
    const distractor = distractors.find((other) => slopesOf(other.answer) === slopes);
    if (distractor) return verdictOf(distractor.mistake);
    if (legsOf(answer) === legsOf(right)) return verdictOf("wrong-strike");
    const isPart = answer.every((sign, index) => sign === 0 || sign === right[index]);
    return { right: false, mistake: isPart ? "missing-leg" : undefined };
  };
  return {
    values: { shape: phrase(`strategy-names:${shape.id}`), legs: orders.length },
    task: { ...board, target },
    right,
    distractors,
    customGrade,
  };
});

interface OutlookCase {
  id: string;
  /** Where the position must gain, in strikes from today's price. */
  gainsAt: number[];
  limitedLoss?: true;
  takesPremium?: true;
  example: OffsetOrder[];
  byMistake: ByMistake<OffsetOrder[]>;
}

const SHORT_CALL: OffsetOrder = ["call", 0, -1];
const LONG_CALL: OffsetOrder = ["call", 0, 1];
const SHORT_PUT: OffsetOrder = ["put", 0, -1];
const LONG_PUT: OffsetOrder = ["put", 0, 1];

const OUTLOOKS: readonly OutlookCase[] = [
  {
    id: "rise",
    gainsAt: [3],
    limitedLoss: true,
    example: [LONG_CALL],
    byMistake: { "against-outlook": [LONG_PUT] },
  },
  {
    id: "fall",
    gainsAt: [-3],
    limitedLoss: true,
    example: [LONG_PUT],
    byMistake: { "against-outlook": [SHORT_PUT], "long-put-for-short-call": [SHORT_CALL] },
  },
  {
    id: "storm",
    gainsAt: [-3, 3],
    example: [LONG_CALL, LONG_PUT],
    byMistake: { "one-sided": [LONG_CALL], "against-outlook": [SHORT_CALL, SHORT_PUT] },
  },
  {
    id: "calm",
    gainsAt: [0],
    takesPremium: true,
    example: [SHORT_CALL, SHORT_PUT],
    byMistake: { "against-outlook": [LONG_CALL, LONG_PUT] },
  },
  {
    id: "ceiling",
    gainsAt: [-3, 0],
    limitedLoss: true,
    takesPremium: true,
    example: [SHORT_CALL, ["call", 1, 1]],
    byMistake: { "unlimited-loss": [SHORT_CALL], "one-sided": [LONG_PUT] },
  },
  {
    id: "floor",
    gainsAt: [3],
    takesPremium: true,
    example: [SHORT_PUT],
    byMistake: { "pays-premium": [LONG_CALL], "against-outlook": [SHORT_CALL] },
  },
];

export const matchOutlook: ExerciseGenerator = onMarket(exampleMarket, (rng, market) => {
  const board = boardOf(market);
  const outlook = rng.pick(OUTLOOKS);
  const gainsAt = outlook.gainsAt.map((offset) => Number(market.strikeAt(offset)));
  const mistakeOf = (answer: ExerciseAnswer): Mistake | undefined => {
    const position = builtPosition(board, answer);
    const gains = gainsAt.filter((price) => resultAtExpiry(position, price).gt(0)).length;
    if (gains < gainsAt.length) return gains === 0 ? "against-outlook" : "one-sided";
    const { maxLoss, cost } = analysisOf(position);
    if (outlook.limitedLoss && maxLoss.unlimited) {
      return outlook.id === "fall" && position.book.trades.length === 1
        ? "long-put-for-short-call"
        : "unlimited-loss";
    }
    return outlook.takesPremium && dec(cost.value).gte(0) ? "pays-premium" : undefined;
  };
  const right = answerOf(outlook.example);
  const distractors = distractorsOf(outlook.byMistake, answerOf);
  // High premiums can leave the outlook's prices short of a break-even.
  if (mistakeOf(right) || distractors.some(({ mistake, answer }) => mistakeOf(answer) !== mistake))
    return undefined;
  return {
    variant: outlook.id,
    values: {
      name: market.today.underlying.name,
      spot: market.spot,
      low: market.strikeAt(-3),
      high: market.strikeAt(3),
    },
    task: { ...board, gainsAt },
    right,
    distractors,
    customGrade: (answer) => verdictOf(mistakeOf(answer)),
  };
});
