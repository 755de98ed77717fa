import { addDays } from "../../core/index.ts";
import { BUILT_IN_BOARDS } from "../../market/index.ts";
import { firstExpiry, type Strategy } from "../strategy.ts";
import { applyPreset, emptyStrategy } from "./apply.ts";
import type { Preset } from "./preset.ts";

const MONTH_DAYS = 30;

/** The same underlying and month on a practice board, which has the strikes and expiries for any preset. */
export function onPracticeBoard(strategy: Strategy): Strategy {
  const held = firstExpiry(strategy);
  const expiry = held > strategy.date ? held : addDays(strategy.date, MONTH_DAYS);
  return { ...strategy, board: { kind: "practice", expiry } };
}

/** A preset at fair prices on an even ladder, where it has the shape that textbooks draw. */
export function examplePosition(preset: Preset): Strategy {
  const blank = {
    ...emptyStrategy(BUILT_IN_BOARDS[0]),
    underlying: { name: "", price: "12000" },
    volatility: 0.45,
    rate: 0.1,
  };
  return applyPreset(onPracticeBoard(blank), preset);
}
