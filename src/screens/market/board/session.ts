import { useMemo } from "react";
import { create } from "zustand";
import { FIGURE_NAMES } from "../../../engine/analysis/index.ts";
import { instrumentId } from "../../../engine/instruments/index.ts";
import { type MarketContract, type UnderlyingBoard, USUAL_RATE } from "../../../engine/market/index.ts";
import type { Picks } from "../../../engine/strategies/index.ts";
import { boardsOf, type CachedBoard } from "../../../formats/market/cached.ts";

export const METRICS = [...FIGURE_NAMES, "openInterest", "close"] as const;
export type Metric = (typeof METRICS)[number];

type Corrections = Partial<Pick<UnderlyingBoard, "price" | "fund">>;

/** The user's edits are keyed by names and terms, so that they outlast a refresh of the prices. */
interface BoardSession {
  rate: number;
  /** The first of the metrics shown, where the screen has no room for all. */
  metric: Metric;
  corrections: ReadonlyMap<string, Corrections>;
  /** For each board, the count of each contract. */
  picks: ReadonlyMap<string, ReadonlyMap<string, number>>;
}

/** Kept in memory for the session, so that it survives a visit to the builder. */
export const useBoardSession = create<BoardSession>(() => ({
  rate: USUAL_RATE,
  metric: "volatility",
  corrections: new Map(),
  picks: new Map(),
}));

const boardKey = ({ id, sample }: UnderlyingBoard): string => `${sample ? "sample" : "real"}:${id}`;
export const contractKey = (contract: MarketContract): string =>
  `${contract.symbol}:${instrumentId(contract)}`;

/** A board with the user's corrections. */
export interface CorrectedBoard extends UnderlyingBoard {
  /** Its file gave no price for the underlying. */
  priceLacking: boolean;
}

export function useBoards(cached: CachedBoard): CorrectedBoard[] {
  const corrections = useBoardSession((session) => session.corrections);
  const boards = useMemo(() => boardsOf(cached), [cached]);
  return useMemo(
    () =>
      boards.map((board) => {
        const { price, fund = board.fund } = corrections.get(boardKey(board)) ?? {};
        return { ...board, price: price ?? board.price, fund, priceLacking: board.price === null };
      }),
    [boards, corrections],
  );
}

export function usePicks(board: UnderlyingBoard): Picks {
  const counts = useBoardSession(({ picks }) => picks.get(boardKey(board)));
  return useMemo(() => {
    const picked = [...(counts ?? [])].flatMap(([key, count]) => {
      const contract = board.contracts.find((one) => contractKey(one) === key);
      return contract ? [[contract, count] as const] : [];
    });
    return new Map(picked);
  }, [board, counts]);
}

export function correctBoard(board: UnderlyingBoard, change: Corrections): void {
  const key = boardKey(board);
  useBoardSession.setState(({ corrections }) => ({
    corrections: new Map(corrections).set(key, { ...corrections.get(key), ...change }),
  }));
}

/** Sets how many of a contract are held; none removes it. */
export function setHolding(board: UnderlyingBoard, contract: MarketContract, count: number): void {
  useBoardSession.setState(({ picks }) => {
    const counts = new Map(picks.get(boardKey(board))).set(contractKey(contract), count);
    if (count === 0) counts.delete(contractKey(contract));
    return { picks: new Map(picks).set(boardKey(board), counts) };
  });
}

export function clearPicks(board: UnderlyingBoard): void {
  useBoardSession.setState(({ picks }) => ({ picks: new Map(picks).set(boardKey(board), new Map()) }));
}

/** For a board from another source, which the edits were not made on. */
export function clearEdits(): void {
  useBoardSession.setState({ corrections: new Map(), picks: new Map() });
}
