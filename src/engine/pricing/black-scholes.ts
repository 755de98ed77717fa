import type { OptionType } from "../core/index.ts";
import { normalCdf, normalPdf } from "./normal.ts";
import { timeValueShare } from "./time-value.ts";

/** Rates are yearly and continuously compounded. With `yield` equal to `rate` this is Black-76. */
export interface PricingInputs {
  type: OptionType;
  spot: number;
  strike: number;
  years: number;
  rate: number;
  yield: number;
  vol: number;
}

export interface Greeks {
  delta: number;
  gamma: number;
  /** Per year. */
  theta: number;
  /** Per 1.00 of volatility. */
  vega: number;
  /** Per 1.00 of the rate, with the yield held still. */
  rho: number;
}

export function discounted(value: number, rate: number, years: number): number {
  return rate === 0 ? value : value * Math.exp(-rate * years);
}

/** Per unit of the underlying. With no time or no volatility left, the discounted intrinsic value. */
export function europeanValue(inputs: PricingInputs): number {
  const years = Math.max(inputs.years, 0);
  const asset = discounted(inputs.spot, inputs.yield, years);
  const cash = discounted(inputs.strike, inputs.rate, years);
  const floor = Math.max(inputs.type === "call" ? asset - cash : cash - asset, 0);
  const spread = inputs.vol * Math.sqrt(years);
  const smaller = Math.min(asset, cash);
  if (spread === 0 || smaller === 0) return floor;
  // Not from `asset / cash`: this way the logarithm need not wait for the exponentials.
  const distance = Math.log(inputs.spot / inputs.strike) + (inputs.rate - inputs.yield) * years;
  return floor + smaller * timeValueShare(Math.abs(distance), spread);
}

/** Where the payoff's kink makes a Greek infinite, delta is midway and the infinite part is left out. */
export function europeanGreeks(inputs: PricingInputs): Greeks {
  const { spot, rate, vol } = inputs;
  const years = Math.max(inputs.years, 0);
  const sign = inputs.type === "call" ? 1 : -1;
  const carry = discounted(1, inputs.yield, years);
  const asset = spot * carry;
  const cash = discounted(inputs.strike, rate, years);
  const spread = vol * Math.sqrt(years);
  const d1 = (asset === cash ? 0 : Math.log(asset / cash) / spread) + spread / 2;
  const assetOdds = normalCdf(sign * d1);
  const cashOdds = normalCdf(sign * (d1 - spread));
  const bend = asset * normalPdf(d1);
  const curved = spread > 0 && bend > 0;
  const decay = curved ? (bend * spread) / (2 * years) : 0;
  // Adding zero turns a put's −0 into 0.
  return {
    delta: sign * carry * assetOdds + 0,
    gamma: curved ? bend / spot / spot / spread : 0,
    theta: sign * (inputs.yield * asset * assetOdds - rate * cash * cashOdds) - decay + 0,
    vega: bend * Math.sqrt(years),
    rho: sign * years * cash * cashOdds + 0,
  };
}
