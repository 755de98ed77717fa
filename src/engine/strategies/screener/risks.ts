import { riskFreeReturn } from "../../analysis/index.ts";
import { signedIntrinsic } from "../../instruments/index.ts";
import { isOption } from "../../portfolio/index.ts";
import type { ScreenRow } from "./row.ts";

/**
 * What a gain is paid for: the risk of a fall, of a rise or of either; that the quotes will not all hold; or,
 * where no price loses, only the wait.
 */
export type RowRisk = "fall" | "rise" | "move" | "execution" | "interest";

/** A price risk is named only where the row earns more than money does without risk. */
export function riskPaidFor(row: ScreenRow, rate: number): RowRisk | undefined {
  const { result, capital, days, cushion, headroom } = row;
  if (cushion === null || result <= 0) return undefined;
  const isHigh = result > capital * riskFreeReturn(rate, days);
  if (cushion === 1 && headroom === Infinity) return isHigh ? "execution" : "interest";
  if (!isHigh) return undefined;
  return headroom === Infinity ? "fall" : cushion < 1 ? "move" : "rise";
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
  "delivery",
] as const;

/**
 * Whether an unchanged price brings a delivery that the capital does not provide for. Shares that are held cover
 * theirs, and a lone written put is backed by cash.
 */
function needsDelivery({ legs, price }: ScreenRow): boolean {
  const options = legs.map(({ trade }) => trade).filter(isOption);
  const isProvided = options.length < legs.length || options.length === 1;
  return !isProvided && options.some(({ instrument }) => signedIntrinsic(instrument, price).gt(0));
}

/** A queue is named on every row of its underlying, since each return assumes that the price stays. */
export function rowWarnings(row: ScreenRow): (typeof WARNINGS)[number][] {
  const found = [
    row.queue && `${row.queue}-queue`,
    needsDelivery(row) && "delivery",
    ...row.legs.flatMap(({ doubts, cautions }) => [...doubts, ...cautions]),
  ];
  return WARNINGS.filter((warning) => found.includes(warning));
}
