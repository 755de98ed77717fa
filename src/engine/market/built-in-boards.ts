import type { Amount, JalaliDate } from "../core/index.ts";
import { type OptionTerms, strikesAround } from "../instruments/index.ts";
import { imeSaffron1401, type Rulebook, tse1395, tse1401, tse1403 } from "../rules/index.ts";
import type { ListedContract } from "./option-chain.ts";

/** A board from an exchange notice. The notices print no prices: the price and volatility are examples. */
export interface BuiltInBoard {
  id: "zob" | "salam" | "khodro" | "foolad" | "fameli" | "saffron";
  rulebook: string;
  date: JalaliDate;
  underlying: { name: string; price: Amount; fund?: boolean };
  volatility: number;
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
    (["call", "put"] as const).map((type) => ({
      type,
      strike,
      size,
      expiry,
      ...(symbolOf && { symbol: symbolOf({ type, strike }, index) }),
    })),
  );
}

function counted(stem: string, first: number): SymbolOf {
  return ({ type }, index) =>
    `${type === "call" ? "ض" : "ط"}${stem}${String(first + index).padStart(3, "0")}`;
}

function bahman1395(id: BuiltInBoard["id"], name: string, price: Amount, symbolOf?: SymbolOf): BuiltInBoard {
  return {
    id,
    rulebook: tse1395.id,
    date: "1395/10/01",
    underlying: { name, price },
    volatility: 0.4,
    printed: false,
    contracts: listMonth(tse1395, "1395/11/27", strikesAround(tse1395, price, 4), symbolOf),
  };
}

export const BUILT_IN_BOARDS: readonly [BuiltInBoard, ...BuiltInBoard[]] = [
  {
    id: "zob",
    rulebook: tse1403.id,
    date: "1403/09/26",
    underlying: { name: "ذوب", price: "480" },
    volatility: 0.6,
    printed: true,
    contracts: listMonth(tse1403, "1403/10/26", strikesAround(tse1403, 600, 4), counted("ذوب", 1000)),
  },
  {
    id: "salam",
    rulebook: tse1401.id,
    date: "1401/12/13",
    underlying: { name: "سلام", price: "16400", fund: true },
    volatility: 0.35,
    printed: true,
    contracts: listMonth(tse1401, "1402/07/19", ["16000", "18000"], counted("سلا", 7010)),
  },
  bahman1395("khodro", "خودرو", "3000", counted("خود", 1)),
  bahman1395("foolad", "فولاد", "1400"),
  bahman1395("fameli", "فملی", "2000"),
  {
    id: "saffron",
    rulebook: imeSaffron1401.id,
    date: "1401/08/21",
    underlying: { name: "زعفران نگین", price: "410000" },
    volatility: 0.35,
    printed: true,
    contracts: listMonth(
      imeSaffron1401,
      "1401/10/20",
      ["380000", "410000", "440000"],
      ({ type, strike }) => `FSDY01${type === "call" ? "C" : "P"}${Number(strike) / 10}`,
    ),
  },
];
