import type { AccountRun, LimitsTrial } from "../../engine/account/index.ts";
import type { PriceWindow } from "../../engine/analysis/index.ts";
import type { ExpiryScenario } from "../../engine/clearing/index.ts";
import type { Strategy } from "../../engine/strategies/index.ts";
import type { ItemId } from "../reference/specification.ts";

/** The controls that stand for the crosshair: the price at expiry, or at a close on the way. */
export const CROSSHAIRS = ["final-price", "close"] as const;

/** The builder's charts. */
export interface BuildScene {
  view: "build";
  document: Strategy;
  prices: PriceWindow;
  /** The price that the crosshair reads. */
  cursor?: number;
  show: ("chart" | "today" | "leg-lines" | "margin")[];
}

export interface ExpiryScene {
  view: "expiry";
  document: ExpiryScenario;
  /** Whether the steps have been played to their end. */
  played: boolean;
}

export interface AccountScene {
  view: "account";
  document: AccountRun;
  chart: "price" | "margin";
}

export interface LimitsScene {
  view: "limits";
  rulebook: string;
  trial: LimitsTrial;
  /** The cap whose slider is shown. Without one, only the orders are. */
  cap?: "market" | "broker";
}

export interface SpecificationScene {
  view: "specification";
  rulebook: string;
  items: ItemId[];
}

/** One of the app's own views, with the document that it shows. */
export type Scene = BuildScene | ExpiryScene | AccountScene | LimitsScene | SpecificationScene;
