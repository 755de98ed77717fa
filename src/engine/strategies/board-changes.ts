import { type Amount, addDays, attempt, type JalaliDate } from "../core/index.ts";
import { rulesOf, tradingCalendar } from "../rules/index.ts";
import { applyPreset } from "./catalogue/apply.ts";
import { PRESETS } from "./catalogue/presets.ts";
import { recognise } from "./catalogue/recognise.ts";
import { startNamed } from "./catalogue/starts.ts";
import type { Strategy } from "./strategy.ts";

export interface PracticeTerms {
  rulebook: string;
  name: string;
  price: Amount;
  date: JalaliDate;
  days: number;
}

/** The first working day that is at least the term away. */
export function practiceExpiry(terms: PracticeTerms): JalaliDate {
  return tradingCalendar(rulesOf(terms)).onOrAfter(addDays(terms.date, terms.days));
}

/** An empty position on a board of one's own, with the model inputs of `like`. */
export function practiceBoard(
  terms: PracticeTerms,
  { volatility, rate }: Pick<Strategy, "volatility" | "rate">,
): Strategy {
  const { rulebook, name, price, date } = terms;
  const board = { kind: "practice", expiry: practiceExpiry(terms) } as const;
  return {
    kind: "strategy",
    version: 1,
    rulebook,
    date,
    underlying: { name, price },
    volatility,
    rate,
    fees: false,
    board,
    legs: [],
  };
}

/** What a board opens with: a long straddle, or nothing where it cannot make one. */
export function opened(empty: Strategy): Strategy {
  return attempt(() => applyPreset(empty, startNamed("long-straddle"))).value ?? empty;
}

/** The same named strategy on another board, where the position is one and that board can make it. */
export function movedToBoard(strategy: Strategy, empty: Strategy): Strategy {
  const start = recognise(strategy, PRESETS);
  const board = { ...empty, fees: strategy.fees };
  return (start && attempt(() => applyPreset(board, start)).value) ?? opened(board);
}
