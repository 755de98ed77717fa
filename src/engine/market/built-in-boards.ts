import { type Amount, type JalaliDate, OPTION_TYPES } from "../core/index.ts";
import { type OptionTerms, strikesAround, tseSymbol } from "../instruments/index.ts";
import { imeSaffron1401, type Rulebook, tse1395, tse1401, tse1403 } from "../rules/index.ts";
import { type MarketState, USUAL_RATE } from "./market-state.ts";
import type { ListedContract } from "./option-chain.ts";

/** A board from an exchange notice. The notices print no prices: the price and volatility are examples. */
export interface BuiltInBoard {
  id: "zob" | "salam" | "khodro" | "foolad" | "fameli" | "saffron";
  market: MarketState;
  /** False where the notice names only the month, so that the strikes and the day are ours. */
  printed: boolean;
  contracts: readonly ListedContract[];
}

type SymbolOf = (option: OptionTerms, index: number) => string;

/** A call and a put at each strike, in the rulebook's usual size. */
export function listMonth(
  rules: Rulebook,
  expiry: JalaliDate,
  strikes: readonly Amount[],
  symbolOf?: SymbolOf,
): ListedContract[] {
  const size = rules.contract.size.value;
  return strikes.flatMap((strike, index) =>
    OPTION_TYPES.map((type) => ({
      type,
      strike,
      size,
      expiry,
      ...(symbolOf && { symbol: symbolOf({ type, strike }, index) }),
    })),
  );
}

function counted(stem: string, first: number): SymbolOf {
  return ({ type }, index) => tseSymbol(type, stem, first + index);
}

function builtIn(
  id: BuiltInBoard["id"],
  terms: Pick<MarketState, "rules" | "date" | "underlying" | "price" | "volatility">,
  contracts: ListedContract[],
  printed = true,
): BuiltInBoard {
  const market = { ...terms, rate: USUAL_RATE, marks: {}, board: { kind: "built-in", id } } as const;
  return { id, market, printed, contracts };
}

function bahman1395(id: BuiltInBoard["id"], name: string, price: Amount, symbolOf?: SymbolOf): BuiltInBoard {
  const contracts = listMonth(tse1395, "1395/11/27", strikesAround(tse1395, price, 4), symbolOf);
  return builtIn(
    id,
    { rules: tse1395, date: "1395/10/01", underlying: { name }, price, volatility: 0.4 },
    contracts,
    false,
  );
}

export const BUILT_IN_BOARDS: readonly [BuiltInBoard, ...BuiltInBoard[]] = [
  builtIn(
    "zob",
    { rules: tse1403, date: "1403/09/26", underlying: { name: "ذوب" }, price: "480", volatility: 0.6 },
    listMonth(tse1403, "1403/10/26", strikesAround(tse1403, 600, 4), counted("ذوب", 1000)),
  ),
  builtIn(
    "salam",
    {
      rules: tse1401,
      date: "1401/12/13",
      underlying: { name: "سلام", fund: true },
      price: "16400",
      volatility: 0.35,
    },
    listMonth(tse1401, "1402/07/19", ["16000", "18000"], counted("سلا", 7010)),
  ),
  bahman1395("khodro", "خودرو", "3000", counted("خود", 1)),
  bahman1395("foolad", "فولاد", "1400"),
  bahman1395("fameli", "فملی", "2000"),
  builtIn(
    "saffron",
    {
      rules: imeSaffron1401,
      date: "1401/08/21",
      underlying: { name: "زعفران نگین" },
      price: "410000",
      volatility: 0.35,
    },
    listMonth(
      imeSaffron1401,
      "1401/10/20",
      ["380000", "410000", "440000"],
      ({ type, strike }) => `FSDY01${type === "call" ? "C" : "P"}${Number(strike) / 10}`,
    ),
  ),
];
