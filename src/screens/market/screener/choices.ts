import { create } from "zustand";
import {
  bestFirst,
  headlineOf,
  type ScreenedId,
  type ScreenFigure,
  type ScreenFilters,
  type ScreenOrder,
  startingFilters,
} from "../../../engine/strategies/index.ts";

export const PAGE = 20;

/** What the user has asked of the screener. */
export interface ScreenChoices {
  strategy: ScreenedId;
  filters: ScreenFilters;
  order: ScreenOrder;
  limit: number;
  fees: boolean;
  atClose: boolean;
}

const startOf = (strategy: ScreenedId, before?: ScreenFilters): Omit<ScreenChoices, "fees" | "atClose"> => ({
  strategy,
  filters: startingFilters(strategy, before),
  order: bestFirst(headlineOf(strategy)),
  limit: PAGE,
});

/** Kept in memory for the session, so that it survives a visit to the builder. */
export const useScreenChoices = create<ScreenChoices>(() => ({
  ...startOf("covered-call"),
  fees: true,
  atClose: false,
}));

export function chooseStrategy(strategy: ScreenedId): void {
  useScreenChoices.setState((before) =>
    before.strategy === strategy ? before : startOf(strategy, before.filters),
  );
}

export function changeFilters(change: Partial<ScreenFilters>): void {
  useScreenChoices.setState(({ filters }) => ({ filters: { ...filters, ...change }, limit: PAGE }));
}

/** `undefined` removes the limit. */
export function setBound(figure: ScreenFigure, end: "min" | "max", limit: number | undefined): void {
  const { bounds } = useScreenChoices.getState().filters;
  changeFilters({ bounds: { ...bounds, [figure]: { ...bounds[figure], [end]: limit } } });
}

export function setOrder(order: ScreenOrder): void {
  useScreenChoices.setState({ order, limit: PAGE });
}
