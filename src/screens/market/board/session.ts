import { create } from "zustand";
import { FIGURE_NAMES } from "../../../engine/analysis/index.ts";
import { type MarketContract, type UnderlyingBoard, USUAL_RATE } from "../../../engine/market/index.ts";
import type { Picks } from "../../../engine/strategies/index.ts";

export const METRICS = [...FIGURE_NAMES, "openInterest"] as const;
export type Metric = (typeof METRICS)[number];

type Corrections = Partial<Pick<UnderlyingBoard, "price" | "fund">>;

/** The user's edits to one board. Loading a new file resets them. */
interface BoardEdits {
  picks: Picks;
  corrections: Corrections;
}

interface BoardSession {
  rate: number;
  /** The metric shown on a phone, which has room for only one. */
  metric: Metric;
  /** Keyed by the board's first contract, whose identity survives a change of date. */
  edits: ReadonlyMap<MarketContract | undefined, BoardEdits>;
}

const NO_EDITS: BoardEdits = { picks: new Map(), corrections: {} };

/** Kept in memory for the session, so that it survives a visit to the builder. */
export const useBoardSession = create<BoardSession>(() => ({
  rate: USUAL_RATE,
  metric: "volatility",
  edits: new Map(),
}));

export function useBoardEdits({ contracts }: UnderlyingBoard): BoardEdits {
  return useBoardSession(({ edits }) => edits.get(contracts[0]) ?? NO_EDITS);
}

function change({ contracts }: UnderlyingBoard, edit: (edits: BoardEdits) => Partial<BoardEdits>): void {
  useBoardSession.setState(({ edits }) => {
    const before = edits.get(contracts[0]) ?? NO_EDITS;
    return { edits: new Map(edits).set(contracts[0], { ...before, ...edit(before) }) };
  });
}

export function correctBoard(board: UnderlyingBoard, corrections: Corrections): void {
  change(board, (edits) => ({ corrections: { ...edits.corrections, ...corrections } }));
}

/** Sets how many of a contract are held; none removes it. */
export function setHolding(board: UnderlyingBoard, contract: MarketContract, count: number): void {
  change(board, (edits) => {
    const picks = new Map(edits.picks).set(contract, count);
    if (count === 0) picks.delete(contract);
    return { picks };
  });
}

export function clearPicks(board: UnderlyingBoard): void {
  change(board, () => ({ picks: new Map() }));
}
