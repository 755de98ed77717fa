import { riskFreeReturn } from "../../analysis/index.ts";
import type { ScreenRow } from "./row.ts";

/** The risk that a return is paid for: a loss on a fall, on a rise, on either, or only that the quotes will not hold. */
export type RowRisk = "fall" | "rise" | "move" | "execution";

/** `undefined` unless the row earns more than money does without risk. */
export function riskPaidFor(row: ScreenRow, rate: number): RowRisk | undefined {
  const { result, capital, days, cushion, headroom } = row;
  if (cushion === null || result <= Math.max(capital * riskFreeReturn(rate, days), 0)) return undefined;
  if (headroom === Infinity) return cushion < 1 ? "fall" : "execution";
  return cushion < 1 ? "move" : "rise";
}

const SHORT_TERM_DAYS = 20;

/** Whether its yearly return is mostly a matter of multiplying a few days' return. */
export const isShortTerm = ({ days }: ScreenRow): boolean => days < SHORT_TERM_DAYS;

/** The gravest first. */
const WARNINGS = [
  "buy-queue",
  "sell-queue",
  "close",
  "one-sided",
  "untraded",
  "wide-spread",
  "assumed-size",
  "adjusted-size",
] as const;

/** A queue is named on every row of its underlying, since each return assumes that the price stays. */
export function rowWarnings({ legs, queue }: ScreenRow): (typeof WARNINGS)[number][] {
  const found: string[] = [
    `${queue}-queue`,
    ...legs.flatMap(({ doubts, cautions }) => [...doubts, ...cautions]),
  ];
  return WARNINGS.filter((warning) => found.includes(warning));
}
