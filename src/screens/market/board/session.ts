import { create } from "zustand";
import { FIGURE_NAMES } from "../../../engine/analysis/index.ts";
import type { MarketContract, UnderlyingBoard } from "../../../engine/market/index.ts";
import { type Picks, USUAL_RATE } from "../../../engine/strategies/index.ts";

export const METRICS = [...FIGURE_NAMES, "openInterest"] as const;
export type Metric = (typeof METRICS)[number];

type Corrections = Partial<Pick<UnderlyingBoard, "price" | "fund">>;

/** What the user has set on one board. A newly loaded file makes new boards, which start afresh. */
interface Work {
  picks: Picks;
  corrections: Corrections;
}

interface Session {
  rate: number;
  /** The one figure that a phone has room for beside the prices. */
  metric: Metric;
  /** By the board's first contract, which outlives a change of the date. */
  work: ReadonlyMap<MarketContract | undefined, Work>;
}

const NO_WORK: Work = { picks: new Map(), corrections: {} };

/** Lasts for the visit, so that a trip to the builder and back loses nothing. */
export const useSession = create<Session>(() => ({
  rate: USUAL_RATE,
  metric: "volatility",
  work: new Map(),
}));

export function useWork({ contracts }: UnderlyingBoard): Work {
  return useSession(({ work }) => work.get(contracts[0]) ?? NO_WORK);
}

function change({ contracts }: UnderlyingBoard, edit: (work: Work) => Partial<Work>): void {
  useSession.setState(({ work }) => {
    const before = work.get(contracts[0]) ?? NO_WORK;
    return { work: new Map(work).set(contracts[0], { ...before, ...edit(before) }) };
  });
}

export function correct(board: UnderlyingBoard, corrections: Corrections): void {
  change(board, (work) => ({ corrections: { ...work.corrections, ...corrections } }));
}

/** Sets how many of a contract are held; none removes it. */
export function hold(board: UnderlyingBoard, contract: MarketContract, count: number): void {
  change(board, (work) => {
    const picks = new Map(work.picks).set(contract, count);
    if (count === 0) picks.delete(contract);
    return { picks };
  });
}

export function clearPicks(board: UnderlyingBoard): void {
  change(board, () => ({ picks: new Map() }));
}
