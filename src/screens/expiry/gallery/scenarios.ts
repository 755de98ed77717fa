import {
  assignmentIndex,
  type ExerciseRequest,
  type ExpiryScenario,
  type MatchedTrade,
  settle,
} from "../../../engine/clearing/index.ts";
import type { Allocation } from "../../../engine/rules/index.ts";
import { type ExpiryInput, readExpiry, writeExpiry } from "../../../formats/documents/expiry.ts";
import { crowdAccountId } from "../names.ts";

type ScenarioBase = Omit<ExpiryInput, "kind" | "version" | "accounts" | "trades" | "requests">;
type AccountFunds = Record<string, Omit<ExpiryInput["accounts"][number], "id">>;
type TradeTuple = [buyer: string, seller: string, count: number, series?: string];
type RequestTuple = [
  account: string,
  settlement?: ExerciseRequest["settlement"],
  more?: Partial<ExerciseRequest>,
];

/** Trades and requests are for the first series unless they name another. */
function scenario(
  base: ScenarioBase,
  tradeRows: TradeTuple[],
  requestRows: RequestTuple[],
  funds: AccountFunds = {},
): ExpiryScenario {
  const first = base.series[0]?.id ?? "";
  const trades = tradeRows.map(
    ([buyer, seller, count, series = first]): MatchedTrade => ({ series, buyer, seller, count }),
  );
  const ids = new Set(trades.flatMap(({ buyer, seller }) => [buyer, seller]));
  return readExpiry({
    kind: "expiry",
    version: 1,
    ...base,
    accounts: [...ids].map((id) => ({ id, ...funds[id] })),
    trades,
    requests: requestRows.map(([account, settlement, more]) => ({
      account,
      series: first,
      settlement,
      ...more,
    })),
  });
}

const call = (strike: number) => ({ id: `C${strike}`, type: "call", strike }) as const;
const put = (strike: number) => ({ id: `P${strike}`, type: "put", strike }) as const;

// The notice of 1395 prints counts but no prices, so these are ours.
const BAHMAN_1395: ScenarioBase = {
  rulebook: "tse-1395",
  date: "1395/11/27",
  underlying: { price: 3300 },
  series: [call(3000)],
};
/** The rules and the expiry day of the scenarios that no notice dates. */
export type GallerySetting = Pick<ScenarioBase, "rulebook" | "date">;

/** The month of the notice of 1403, on which a widget still opens. */
export const NOTICE_OF_1403: GallerySetting = { rulebook: "tse-1403", date: "1403/10/26" };
const SAFFRON: ScenarioBase = {
  rulebook: "ime-saffron-1401",
  date: "1401/10/20",
  futuresExpiry: "1401/10/27",
  underlying: { price: 410_000 },
  futuresMargin: 4_000_000,
  series: [call(350_000)],
};

const NOTICE_REQUESTS: RequestTuple[] = [
  ["sara", "cash"],
  ["mina", "cash-then-physical"],
  ["leila"],
  ["babak", "cash-then-physical"],
];

function saffronTwoParties(funds?: AccountFunds): ExpiryScenario {
  return scenario(SAFFRON, [["X", "Y", 1]], [["X"]], funds);
}

function saffronSevenParties(A: AccountFunds[string]): ExpiryScenario {
  const tradeRows: TradeTuple[] = [
    ["A", "B", 2, "C350000"],
    ["C", "D", 1, "C400000"],
    ["G", "E", 1, "P350000"],
    ["A", "F", 1, "P450000"],
  ];
  return scenario(
    { ...SAFFRON, series: [call(350_000), call(400_000), put(350_000), put(450_000)] },
    tradeRows,
    tradeRows.map(([buyer, , , series]) => [buyer, "physical", { series }]),
    { A, B: { cash: 8_000_000 }, C: { cash: 0 }, F: { cash: 0 } },
  );
}

function allocatedBy(zob: ScenarioBase, allocation: Allocation): ExpiryScenario {
  const tradeRows: TradeTuple[] = [
    ["sara", "babak", 4],
    ["mina", "reza", 3],
    ["mina", "omid", 3],
    ["leila", "mina", 5],
  ];
  return scenario({ ...zob, allocation }, tradeRows, [["leila"]]);
}

/** Those of the crowd. */
const MOST_TRADES = 30;

function crowd(zob: ScenarioBase): ExpiryScenario {
  const writer = (place: number): string => crowdAccountId(30 + place);
  const tradeRows = Array.from(
    { length: MOST_TRADES },
    (_, at): TradeTuple => [crowdAccountId(at), writer((at * 7) % 18), Math.ceil(900 / (at + 2))],
  );
  const requestRows = tradeRows.flatMap(([buyer], at): RequestTuple[] =>
    at % 7 === 3 ? [] : [[buyer, at % 3 ? "physical" : "cash-then-physical"]],
  );
  return scenario(
    { ...zob, fees: true },
    tradeRows,
    [...requestRows, [writer(0), "cash-then-physical"], [writer(3), "cash-then-physical"]],
    { [writer(7)]: { shares: 120_000 } },
  );
}

/** Built-in scenarios by category. Each one's title and summary are in the locales, under its id. */
function galleryIn(setting: GallerySetting) {
  const zob: ScenarioBase = { ...setting, underlying: { name: "ذوب", price: 560 }, series: [call(500)] };
  return {
    tse: {
      "zob-two-days": scenario(
        { ...zob, underlying: { ...zob.underlying, cashDayPrice: 540 }, fees: true },
        [
          ["sara", "babak", 5],
          ["mina", "reza", 4],
          ["leila", "reza", 3],
        ],
        [["sara", "cash-then-physical"], ["mina"], ["babak", "cash-then-physical", { count: 2 }]],
      ),
    },
    pitfalls: {
      forgotten: scenario(
        zob,
        [
          ["sara", "babak", 5],
          ["mina", "babak", 5],
        ],
        [["mina"]],
      ),
      "cash-only": scenario(zob, [["sara", "babak", 5]], [["sara", "cash"]]),
      default: scenario(zob, [["sara", "babak", 5]], [["sara"]], { babak: { shares: 3500 } }),
      halt: scenario(
        { ...setting, underlying: { price: 3300, halted: true }, series: [call(3000), call(3500)] },
        [
          ["sara", "babak", 5],
          ["mina", "reza", 3, "C3500"],
        ],
        [],
      ),
      straddle: scenario(
        { ...zob, series: [call(500), put(500)] },
        [
          ["sara", "babak", 2],
          ["sara", "reza", 2, "P500"],
        ],
        [["sara"], ["sara", "physical", { series: "P500" }]],
      ),
      spread: scenario(
        { ...zob, series: [call(500), call(600)] },
        [
          ["mina", "sara", 3],
          ["sara", "babak", 3, "C600"],
        ],
        [["mina"]],
        { sara: { shares: 0 } },
      ),
    },
    allocation: {
      "pro-rata": allocatedBy(zob, "pro-rata"),
      time: allocatedBy(zob, "time"),
      random: allocatedBy(zob, "random"),
      tracking: allocatedBy(zob, "tracking"),
      crowd: crowd(zob),
    },
    notices: {
      "salam-fraction": scenario(
        {
          rulebook: "tse-1401",
          date: "1402/07/19",
          underlying: { name: "سلام", price: 17_400, cashDayPrice: 17_200, fund: true },
          series: [call(16_000)],
        },
        [
          ["sara", "babak", 3],
          ["mina", "babak", 3],
        ],
        [
          ["sara", "cash-then-physical", { fraction: true }],
          ["mina", "cash-then-physical", { fraction: true }],
          ["babak", "cash-then-physical", { count: 3 }],
        ],
      ),
      "notice-first": scenario(
        BAHMAN_1395,
        [
          ["sara", "babak", 50],
          ["mina", "babak", 10],
          ["mina", "reza", 20],
          ["leila", "reza", 20],
        ],
        NOTICE_REQUESTS,
      ),
      "notice-second": scenario(
        BAHMAN_1395,
        [
          ["sara", "babak", 60],
          ["sara", "reza", 10],
          ["mina", "reza", 20],
          ["leila", "reza", 10],
        ],
        NOTICE_REQUESTS,
      ),
    },
    saffron: {
      "saffron-1": saffronTwoParties(),
      "saffron-2": saffronTwoParties({ X: { cash: 0 } }),
      "saffron-3": saffronTwoParties({ Y: { cash: 0 } }),
      "saffron-4": saffronSevenParties({ cash: 12_000_000 }),
      "saffron-5-near": saffronSevenParties({ cash: 4_000_000, futures: { near: -2 } }),
      "saffron-5-far": saffronSevenParties({ cash: 4_000_000, futures: { far: -2 } }),
    },
  };
}

type Gallery = ReturnType<typeof galleryIn>;

export type ScenarioCategory = keyof Gallery;
export type ScenarioId = { [Name in ScenarioCategory]: keyof Gallery[Name] }[ScenarioCategory];

export interface BuiltInScenario {
  id: ScenarioId;
  category: ScenarioCategory;
  expiry: ExpiryScenario;
}

export function scenariosIn(setting: GallerySetting): [BuiltInScenario, ...BuiltInScenario[]] {
  return Object.entries(galleryIn(setting)).flatMap(([category, scenarios]) =>
    Object.entries(scenarios).map(([id, expiry]) => ({ id, category, expiry })),
  ) as ReturnType<typeof scenariosIn>;
}

/** The id of the built-in scenario that equals this one, whichever day it was picked on. */
export function scenarioIdOf(expiry: ExpiryScenario): ScenarioId | undefined {
  const { rules, date, underlying, trades } = expiry;
  if (trades.length > MOST_TRADES) return undefined;
  // A summary tells of the two-day procedure, or of a halt, which is the same under any.
  const keepsSummary = rules.expiry.procedure.value === "two-days" || underlying.halted;
  const written = JSON.stringify(writeExpiry(expiry));
  return scenariosIn(keepsSummary ? { rulebook: rules.id, date } : NOTICE_OF_1403).find(
    (one) =>
      one.expiry.trades.length === trades.length && JSON.stringify(writeExpiry(one.expiry)) === written,
  )?.id;
}

/** The step at which a scenario opens, if not the first: one about allocation goes straight to its method. */
export function keyStepOf({ category, expiry }: BuiltInScenario): number | undefined {
  return category === "allocation" ? assignmentIndex(settle(expiry).steps) : undefined;
}
