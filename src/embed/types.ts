// The widget's public types. A host gets them with `import type {} from "ekhtiar/embed"`.

type DecimalInput = string | number;

export type WidgetView =
  "build" | "chart" | "expiry" | "account" | "market" | "learn" | "rules" | `learn/${string}`;

/** Any of the app's JSON documents: a strategy, an expiry or an account. */
export interface WidgetDocument {
  kind: string;
  version: number;
  [field: string]: unknown;
}

/** Prices are in rials, quoted as the exchange quotes them; dates are Jalali, as `1403/10/26`. */
export interface HostBoard {
  rulebook: string;
  date: string;
  underlying: { name: string; price: DecimalInput; fund?: boolean };
  volatility?: number;
  rate?: number;
  contracts: {
    type: "call" | "put";
    strike: DecimalInput;
    size: number;
    expiry: string;
    symbol?: string;
    close?: DecimalInput | null;
    bid?: DecimalInput | null;
    ask?: DecimalInput | null;
    /** Contracts at the bid and at the ask. The finder stays within them. */
    bidSize?: number | null;
    askSize?: number | null;
  }[];
}

type HostFeeName = "optionTrade" | "underlyingBuy" | "underlyingSell" | "exercise" | "deliveryTax";

/** Fractions that replace the rulebooks' own, for each exchange. */
export type HostFees = Partial<Record<"tse" | "ime", Partial<Record<HostFeeName, DecimalInput>>>>;

export type OrderLeg = { side: "long" | "short"; count: number } & (
  | { type: "call" | "put"; strike: string; size: number; expiry: string; premium: string; symbol?: string }
  | { type: "underlying"; price: string }
);

/** Each event's `detail`. */
export interface WidgetDetails {
  ready: { document: WidgetDocument | null };
  change: { document: WidgetDocument; by: "user" | "host" };
  error: { code: string; path: string; message: string };
  "lesson-complete": { lesson: string };
  order: { underlying: string; legs: OrderLeg[]; document: WidgetDocument };
}

export type WidgetEvents = { [Name in keyof WidgetDetails]: CustomEvent<WidgetDetails[Name]> };

export interface WidgetProperties {
  /** Reads as the last document that the widget showed: `null` until it is ready. */
  document: WidgetDocument | null;
  /** A built-in board's id, or the host's own board. */
  board: string | HostBoard | null;
  fees: HostFees | null;
}

export interface WidgetAttributes {
  view?: WidgetView;
  lang?: "fa" | "en";
  theme?: "light" | "dark" | "system";
  unit?: "rial" | "toman";
  /** `#rgb` or `#rrggbb`. */
  accent?: string;
  preset?: string;
  readonly?: boolean;
  /** Shows the order button; a text is its label. */
  order?: boolean | string;
}

interface WidgetListeners {
  addEventListener<Name extends keyof WidgetEvents>(
    name: Name,
    listener: (event: WidgetEvents[Name]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Name extends keyof WidgetEvents>(
    name: Name,
    listener: (event: WidgetEvents[Name]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
}

export type EkhtiarWidget = WidgetListeners & WidgetProperties & Omit<WidgetAttributes, "lang"> & HTMLElement;

declare global {
  interface HTMLElementTagNameMap {
    "ekhtiar-widget": EkhtiarWidget;
  }
}
