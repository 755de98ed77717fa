import type { UnderlyingBoard } from "../../../engine/market/index.ts";
import {
  PRESETS,
  type Preset,
  type ScreenedId,
  type ScreenFilters,
  type ScreenOrder,
  type ScreenRow,
  type ScreenSelection,
  type ScreenSettings,
  screener,
  selectRows,
} from "../../../engine/strategies/index.ts";

export interface ScreenedMarket {
  boards: readonly UnderlyingBoard[];
  settings: ScreenSettings;
}

export interface ScreenQuery {
  strategy: ScreenedId;
  filters: ScreenFilters;
  order: ScreenOrder;
  /** The most rows to send back. A whole market has thousands, and copying them would hold up the page. */
  limit: number;
}

export interface ScreenRequest {
  id: number;
  /** Sent only when it has changed. */
  market?: ScreenedMarket;
  query: ScreenQuery;
}

export interface ScreenReply extends ScreenSelection {
  id: number;
  /** How many rows the strategy has, and how many of them pass the filters. */
  total: number;
  passed: number;
}

let screen: (preset: Preset) => ScreenRow[] = () => [];
let last: { strategy: ScreenedId; rows: ScreenRow[] } | undefined;

addEventListener("message", ({ data: { id, market, query } }: MessageEvent<ScreenRequest>) => {
  const { strategy, filters, order, limit } = query;
  if (market) [screen, last] = [screener(market.boards, market.settings), undefined];
  if (last?.strategy !== strategy)
    last = { strategy, rows: screen(PRESETS.find((preset) => preset.id === strategy) as Preset) };
  const { rows, hidden } = selectRows(last.rows, filters, order);
  const reply: ScreenReply = {
    id,
    rows: rows.slice(0, limit),
    hidden,
    total: last.rows.length,
    passed: rows.length,
  };
  postMessage(reply);
});
