import {
  expiryCurve,
  payoffPoints,
  priceWindow,
  readingStep,
  sample,
  samplePrices,
} from "../../../engine/analysis/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import type { Point } from "../../../ui/chart/plot.ts";

export interface PayoffShape {
  min: number;
  max: number;
  /** A round step that gives the slider a few hundred positions. */
  step: number;
  points: Point[];
  /** The ends and the strikes, which are enough for a table. */
  corners: Point[];
}

/** The result at the first expiry, over a window that holds `price` and ends on whole steps. */
export function payoffShape({ book, market }: Strategy, price: number): PayoffShape {
  const window = priceWindow(book, market, [price]);
  const step = Math.max(1, readingStep(window));
  const min = Math.max(step, Math.floor(window.min / step) * step);
  const max = Math.max(min + step, Math.ceil(window.max / step) * step);
  const points = payoffPoints(book, market, { min, max });
  // A call and a put may share a strike.
  const corners = [
    ...new Map(sample(expiryCurve(book, market), samplePrices(book, market, { min, max }, 1))),
  ];
  return { min, max, step, points, corners };
}
