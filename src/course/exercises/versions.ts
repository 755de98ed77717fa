import type { JalaliDate } from "../../engine/core/index.ts";
import { type Rulebook, tse1401, tse1403, tse1405 } from "../../engine/rules/index.ts";

// A result is regraded from its seed, so what a version deals must never change. To correct a rule or an
// exercise, add a version, and keep the old figure in the old version's own copy of the rulebook.

export const GENERATOR_VERSIONS = [1, 2] as const;

export type GeneratorVersion = (typeof GENERATOR_VERSIONS)[number];

export const NEWEST_GENERATOR: GeneratorVersion = 2;

interface Stock {
  name: string;
  stem: string;
  low: number;
  high: number;
}

/** What one version of the generators draws from. */
export interface GeneratorSetting {
  /** The rules of most exercises. */
  tse: Rulebook;
  /** Those that an exercise on initial margin picks among. */
  marginRulebooks: readonly Rulebook[];
  stocks: readonly Stock[];
  /** The day on which exercises under `tse` are set. No answer depends on it. Without it, the day is drawn. */
  today?: JalaliDate;
}

/** Each price range stays two strikes inside one band of the strike ladder. */
const SHARES: readonly Stock[] = [
  { name: "ذوب", stem: "ذوب", low: 500, high: 900 },
  { name: "شستا", stem: "ستا", low: 1000, high: 1800 },
  { name: "خودرو", stem: "خود", low: 2400, high: 2600 },
  { name: "فولاد", stem: "فلا", low: 5000, high: 7000 },
  { name: "فملی", stem: "ملی", low: 10_000, high: 14_000 },
];

const DEAREST = { low: 20_000, high: 26_000 };

/** Without `today`, as in regrading, the newest rules' first day stands in. */
export function generatorSetting(
  version: GeneratorVersion,
  today = tse1405.suggested.from,
): GeneratorSetting {
  if (version === 1) {
    const stocks = [...SHARES, { name: "سلام", stem: "سلا", ...DEAREST }];
    return { tse: tse1403, marginRulebooks: [tse1403, tse1403, tse1401], stocks };
  }
  // A fund pays no delivery tax, so every underlying is a share.
  const stocks = [...SHARES, { name: "شپنا", stem: "شنا", ...DEAREST }];
  return { tse: tse1405, marginRulebooks: [tse1405], stocks, today };
}
