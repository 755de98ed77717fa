import { analyze, profitAt } from "../../../engine/analysis/index.ts";
import { dec } from "../../../engine/core/index.ts";
import type { OptionType } from "../../../engine/instruments/index.ts";
import { STARTS } from "../../../engine/strategies/index.ts";
import { builtPosition } from "../built.ts";
import { type Market, marketOf, otherType, TYPES } from "../markets.ts";
import type { Mistake } from "../mistakes.ts";
import { type Answer, type Dealer, say, type TaskOf, type Verdict } from "../problem.ts";
import { type Slips, trapsOf } from "../tasks.ts";

const RUNGS = [-1, 0, 1];
const SHAPES = STARTS.filter(({ legs }) => legs.every(({ type }) => type !== "underlying"));

/** One contract bought (1) or sold (-1), at so many strikes from today's price. */
type Order = readonly [type: OptionType, rung: number, sign: number];

function answerOf(orders: readonly Order[]): Answer {
  return RUNGS.flatMap((rung) =>
    TYPES.map((type) => orders.find((order) => order[0] === type && order[1] === rung)?.[2] ?? 0),
  );
}

function boardOf(market: Market): TaskOf<"build"> {
  return {
    form: "build",
    market: market.holding(),
    offers: RUNGS.flatMap((rung) => TYPES.map((type) => market.option(type, "long", rung))),
    prices: [-3, ...RUNGS, 3].map((rung) => Number(market.rung(rung))),
  };
}

function verdictOf(mistake: Mistake | undefined): Verdict {
  return mistake ? { right: false, mistake } : { right: true };
}

export const matchCurve: Dealer = (dice) => {
  const market = marketOf(dice);
  const board = boardOf(market);
  const shape = dice.pick(SHAPES);
  const rungs = dice
    .shuffled(RUNGS)
    .slice(0, shape.rungs.length)
    .sort((a, b) => a - b);
  const orders = shape.legs.map(
    ({ type, slot, ratio }): Order => [type as OptionType, rungs[slot] ?? 0, ratio],
  );
  const spare = RUNGS.find((rung) => !rungs.includes(rung)) ?? 0;
  const moved = [spare, ...rungs.slice(1)].sort((a, b) => a - b);
  const each = (change: (order: Order) => Order): Order[] => orders.map(change);
  const slips: Slips<Order[]> = {
    "wrong-side": each(([type, rung, sign]) => [type, rung, -sign]),
    "wrong-strike": each(([type, rung, sign]) => [type, moved[rungs.indexOf(rung)] ?? 0, sign]),
    ...(orders.length > 1
      ? { "missing-leg": orders.slice(1) }
      : {
          "call-for-put": each(([type, rung, sign]) => [otherType(type), rung, sign]),
          "long-put-for-short-call": each(([type, rung, sign]) => [otherType(type), rung, -sign]),
        }),
  };
  const right = answerOf(orders);
  const traps = trapsOf(slips, answerOf);
  const target = builtPosition(board, right);

  /** The line's slopes, which other legs may give as well: a spread of puts can match one of calls. */
  const slopesOf = (answer: Answer): string => {
    const results = board.prices.map((price) => profitAt(builtPosition(board, answer), price).value);
    return results.map((value) => dec(value).minus(results[0] ?? 0)).join();
  };
  const legsOf = (answer: Answer): string =>
    builtPosition(board, answer)
      .legs.map(({ type, side }) => type + side)
      .join();
  const judge = (answer: Answer): Verdict => {
    const slopes = slopesOf(answer);
    if (slopes === slopesOf(right)) return { right: true };
    const trap = traps.find((other) => slopesOf(other.answer) === slopes);
    if (trap) return verdictOf(trap.mistake);
    if (legsOf(answer) === legsOf(right)) return verdictOf("wrong-strike");
    const isPart = answer.every((sign, index) => sign === 0 || sign === right[index]);
    return { right: false, mistake: isPart ? "missing-leg" : undefined };
  };
  return {
    rulebook: market.rules.id,
    values: { shape: say(`strategy-names:${shape.id}`), legs: orders.length },
    task: { ...board, target },
    right,
    traps,
    judge,
  };
};

interface Outlook {
  id: string;
  /** Where the position must gain, in strikes from today's price. */
  gainsAt: number[];
  limitedLoss?: true;
  takesPremium?: true;
  example: Order[];
  slips: Slips<Order[]>;
}

const SHORT_CALL: Order = ["call", 0, -1];
const LONG_CALL: Order = ["call", 0, 1];
const SHORT_PUT: Order = ["put", 0, -1];
const LONG_PUT: Order = ["put", 0, 1];

const OUTLOOKS: readonly Outlook[] = [
  {
    id: "rise",
    gainsAt: [3],
    limitedLoss: true,
    example: [LONG_CALL],
    slips: { "against-outlook": [LONG_PUT] },
  },
  {
    id: "fall",
    gainsAt: [-3],
    limitedLoss: true,
    example: [LONG_PUT],
    slips: { "against-outlook": [SHORT_PUT], "long-put-for-short-call": [SHORT_CALL] },
  },
  {
    id: "storm",
    gainsAt: [-3, 3],
    example: [LONG_CALL, LONG_PUT],
    slips: { "one-sided": [LONG_CALL], "against-outlook": [SHORT_CALL, SHORT_PUT] },
  },
  {
    id: "calm",
    gainsAt: [0],
    takesPremium: true,
    example: [SHORT_CALL, SHORT_PUT],
    slips: { "against-outlook": [LONG_CALL, LONG_PUT] },
  },
  {
    id: "ceiling",
    gainsAt: [-3, 0],
    limitedLoss: true,
    takesPremium: true,
    example: [SHORT_CALL, ["call", 1, 1]],
    slips: { "unlimited-loss": [SHORT_CALL], "one-sided": [LONG_PUT] },
  },
  {
    id: "floor",
    gainsAt: [3],
    takesPremium: true,
    example: [SHORT_PUT],
    slips: { "pays-premium": [LONG_CALL], "against-outlook": [SHORT_CALL] },
  },
];

export const matchOutlook: Dealer = (dice) => {
  const market = marketOf(dice);
  const board = boardOf(market);
  const outlook = dice.pick(OUTLOOKS);
  const gainsAt = outlook.gainsAt.map((rung) => Number(market.rung(rung)));
  const faultOf = (answer: Answer): Mistake | undefined => {
    const position = builtPosition(board, answer);
    const gains = gainsAt.filter((price) => dec(profitAt(position, price).value).gt(0)).length;
    if (gains < gainsAt.length) return gains === 0 ? "against-outlook" : "one-sided";
    const { maxLoss, cost } = analyze(position);
    if (outlook.limitedLoss && maxLoss.unlimited) {
      return outlook.id === "fall" && position.legs.length === 1
        ? "long-put-for-short-call"
        : "unlimited-loss";
    }
    return outlook.takesPremium && dec(cost.value).gte(0) ? "pays-premium" : undefined;
  };
  const right = answerOf(outlook.example);
  const traps = trapsOf(outlook.slips, answerOf);
  // Dear premiums can put the outlook's prices short of a break-even.
  if (faultOf(right) || traps.some(({ mistake, answer }) => faultOf(answer) !== mistake)) return undefined;
  return {
    rulebook: market.rules.id,
    variant: outlook.id,
    values: {
      name: board.market.underlying.name,
      spot: market.spot,
      low: market.rung(-3),
      high: market.rung(3),
    },
    task: { ...board, gainsAt },
    right,
    traps,
    judge: (answer) => verdictOf(faultOf(answer)),
  };
};
