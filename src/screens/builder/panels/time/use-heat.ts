import { useMemo } from "react";
import { capitalOf, datesToExpiry, resultGrid } from "../../../../engine/analysis/index.ts";
import type { JalaliDate } from "../../../../engine/core/index.ts";
import { axisWithin } from "../../../../ui/chart/axis.ts";
import { useBuilder, useView } from "../../builder.ts";
import { usePriceAxis } from "../../chart/use-price-axis.ts";

export interface Heat {
  /** Highest first: round prices across the chart, and today's. */
  prices: number[];
  dates: JalaliDate[];
  /** In rials, a row for each price. */
  results: number[][];
  capital: number;
}

/** The result by price and date, at the volatility that the slider has set. */
export function useHeat(rows: number, columns: number): Heat {
  const { book, market } = useBuilder().strategy;
  const shift = useView((state) => state.shift);
  const { min, max } = usePriceAxis();
  return useMemo(() => {
    const prices = [...new Set([...axisWithin(min, max, rows).ticks, Number(market.price)])].sort(
      (a, b) => b - a,
    );
    const dates = datesToExpiry(book, market, columns);
    const results = resultGrid(book, market, prices, dates, shift);
    return { prices, dates, results, capital: Number(capitalOf(book, market).value) };
  }, [book, market, shift, min, max, rows, columns]);
}
