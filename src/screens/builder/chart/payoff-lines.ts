import {
  dayCurve,
  hasSeveralExpiries,
  instrumentCurve,
  type PriceWindow,
  payoffPoints,
  sample,
  samplePrices,
} from "../../../engine/analysis/index.ts";
import type { JalaliDate } from "../../../engine/core/index.ts";
import { firstExpiry, type Position, positionsOf } from "../../../engine/portfolio/index.ts";
import type { Strategy } from "../../../engine/strategies/index.ts";
import type { Point } from "../../../ui/chart/plot.ts";

export interface PayoffLines {
  atExpiry: Point[];
  /** Absent when it is the same line. */
  onDay?: Point[];
  legs: { position: Position; points: Point[] }[];
}

export interface LineChoices {
  day?: JalaliDate;
  /** Of volatility, on that day. */
  shift: number;
  legLines: boolean;
}

export function payoffLines(
  { book, market }: Strategy,
  window: PriceWindow,
  { day, shift, legLines }: LineChoices,
): PayoffLines {
  const curved = hasSeveralExpiries(book, market);
  const positions = positionsOf(book, market);
  const apart = legLines && positions.length > 1 ? positions : [];
  const atExpiry = payoffPoints(book, market, window);
  const differs = day && (day < firstExpiry(book, market) || (shift !== 0 && curved));
  return {
    atExpiry,
    onDay: differs
      ? sample(dayCurve(book, market, { on: day, shift }), samplePrices(book, market, window))
      : undefined,
    legs: apart.map((position) => ({
      position,
      points: sample(
        instrumentCurve(book, market, position.instrument),
        atExpiry.map(([price]) => price),
      ),
    })),
  };
}
