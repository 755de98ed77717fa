import type { AccountRun, LimitsTrial } from "../../engine/account/index.ts";
import type { PriceWindow } from "../../engine/analysis/index.ts";
import type { ExpiryScenario } from "../../engine/clearing/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import type { ItemId } from "../reference/specification.ts";

/** Ids of the controls bound to the crosshair: the price at expiry, or an earlier close. */
export const CROSSHAIRS = ["final-price", "close"] as const;

export interface BuildViewState {
  view: "build";
  document: Strategy;
  prices: PriceWindow;
  /** The price that the crosshair reads. */
  cursor?: number;
  show: ("chart" | "today" | "leg-lines" | "margin")[];
}

export interface ExpiryViewState {
  view: "expiry";
  document: ExpiryScenario;
  /** Whether the steps have been played to their end. */
  played: boolean;
}

export interface AccountViewState {
  view: "account";
  document: AccountRun;
  chart: "price" | "margin";
}

export interface LimitsViewState {
  view: "limits";
  rulebook: string;
  trial: LimitsTrial;
  /** The cap whose slider is shown. If absent, only the orders are shown. */
  cap?: "market" | "broker";
}

export interface SpecificationViewState {
  view: "specification";
  rulebook: string;
  items: ItemId[];
}

/** The view that an experiment shows, with its document. */
export type ExperimentState =
  BuildViewState | ExpiryViewState | AccountViewState | LimitsViewState | SpecificationViewState;
