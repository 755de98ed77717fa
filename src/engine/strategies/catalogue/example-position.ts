import { addDays } from "../../core/index.ts";
import { BUILT_IN_BOARDS, type MarketState, MONTH_DAYS } from "../../market/index.ts";
import { firstExpiry } from "../../portfolio/index.ts";
import { NO_FEES } from "../../rules/index.ts";
import { emptyStrategy, type Strategy } from "../strategy.ts";
import { applyPreset } from "./apply.ts";
import type { Preset } from "./preset.ts";

/** The same underlying and month on a practice board, which has the strikes and expiries for any preset. */
export function onPracticeBoard({ book, market }: Strategy): Strategy {
  const held = firstExpiry(book, market);
  const expiry = held > market.date ? held : addDays(market.date, MONTH_DAYS);
  return { book, market: { ...market, board: { kind: "practice", expiry } } };
}

/** A preset at fair prices on an even ladder, where it has the shape that textbooks draw. */
export function examplePosition(preset: Preset): Strategy {
  const market: MarketState = {
    ...BUILT_IN_BOARDS[0].market,
    underlying: { name: "" },
    price: "12000",
    volatility: 0.45,
    rate: 0.1,
  };
  return applyPreset(onPracticeBoard(emptyStrategy(market, NO_FEES)), preset);
}
