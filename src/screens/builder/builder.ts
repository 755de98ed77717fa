import { createContext, useContext, useDeferredValue } from "react";
import { createStore, type StoreApi, useStore } from "zustand";
import type { PriceWindow } from "../../engine/analysis/index.ts";
import type { InputError, JalaliDate } from "../../engine/core/index.ts";
import type { Instrument } from "../../engine/instruments/index.ts";
import { firstExpiry } from "../../engine/portfolio/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import type { ChangeOptions } from "../../platform/persistence/use-undo.ts";

/** A strike in mid-drag. The document changes only when it is let go. */
export interface Drag {
  /** What the curves show: the strike under the finger. */
  gliding: Strategy;
  /** What the figures show: the nearest listed strike, where it will land. */
  snapped: Strategy;
}

export type DepthTab = "payoff" | "margin" | "table" | "greeks" | "odds" | "returns";

/** One builder's view settings. All else is derived from the document. */
export interface ViewState {
  drag?: Drag;
  /** The crosshair's price. */
  cursor?: number;
  legLines: boolean;
  /** Whether the margin chart also draws the initial, the minimum and the posted margin. */
  marginLines: boolean;
  tab: DepthTab;
  /** The leg whose fields are open, and whether they take the focus. */
  openLeg?: { index: number; focus?: boolean };
  /** The day of the second curve and of the margin chart; the document's own unless moved. */
  day?: JalaliDate;
  /** What that curve adds to every volatility. */
  shift: number;
  /** Whether the distribution of the final price is drawn under the curves. */
  distribution?: boolean;
  /** The open sheet. Its button moves when a phone is turned, and the sheet must not close. */
  tool?: "starts" | "catalogue" | "finder" | "saves";
  /** The position that is being closed or rolled, in a sheet. */
  trading?: { instrument: Instrument; kind: "close" | "roll" };
  /** A held position that the last tap or link replaced, which a notice offers back. */
  replaced?: Strategy;
  /** Why the last button did nothing. */
  refusal?: InputError;
}

export interface Builder {
  strategy: Strategy;
  /** Whether the legs can be taken for trades that were made. */
  holdable: boolean;
  /** Whether they are, so that results and the ways to close or roll are shown. */
  held: boolean;
  readOnly: boolean;
  /** A price axis that holds still, in place of the one that follows the position. */
  prices?: PriceWindow;
  view: StoreApi<ViewState>;
  /** Checks the strategy as a stored one would be, and shows it. Throws an `InputError`, for a field to show. */
  edit(next: Strategy, options?: ChangeOptions): Strategy;
  /** The same for a button: a refusal shows as a notice. */
  tryEdit(make: () => Strategy, options?: ChangeOptions): void;
}

export function createViewStore(lines: Pick<ViewState, "legLines" | "marginLines">): StoreApi<ViewState> {
  return createStore<ViewState>(() => ({ ...lines, tab: "payoff", shift: 0 }));
}

export const BuilderContext = createContext<Builder | null>(null);

export function useBuilder(): Builder {
  const builder = useContext(BuilderContext);
  if (!builder) throw new Error("A part of the builder is outside its BuildView");
  return builder;
}

export function useView<T>(select: (state: ViewState) => T): T {
  return useStore(useBuilder().view, select);
}

/** The day that the charts show, kept between the document's date and its first expiry. */
export function useDay(): JalaliDate {
  const { strategy } = useBuilder();
  const day = useView((state) => state.day);
  const expiry = firstExpiry(strategy.book, strategy.market);
  // Dates sort as text, and the middle of the three is the day held between the other two.
  return [strategy.market.date, day ?? strategy.market.date, expiry].sort()[1] as JalaliDate;
}

export function useDragging(): boolean {
  return useView((state) => state.drag !== undefined);
}

/** The position that words and figures describe. In a drag they catch up between frames. */
export function useDescribedStrategy(): Strategy {
  const { strategy } = useBuilder();
  const snapped = useView((state) => state.drag?.snapped);
  const deferred = useDeferredValue(snapped);
  return (snapped && deferred) ?? strategy;
}
