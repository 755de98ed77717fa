import type { LessonId } from "../lessons/catalogue.ts";

export const SKILLS = [
  "positions",
  "contracts",
  "moneyness",
  "payoff",
  "strategies",
  "risk",
  "margin",
  "account",
  "exercise",
  "allocation",
  "saffron",
] as const;
export type Skill = (typeof SKILLS)[number];

/** Each kind of exercise, with the skill that it counts towards and the lesson that teaches it. */
export const KINDS = {
  obligation: { skill: "positions", lesson: "four-positions" },
  "close-position": { skill: "positions", lesson: "open-positions" },
  "read-name": { skill: "contracts", lesson: "reading-a-contract" },
  "premium-cost": { skill: "contracts", lesson: "right-and-obligation" },
  moneyness: { skill: "moneyness", lesson: "moneyness" },
  "gain-or-loss": { skill: "moneyness", lesson: "moneyness" },
  "time-value": { skill: "moneyness", lesson: "time-value" },
  profit: { skill: "payoff", lesson: "four-positions" },
  "break-even": { skill: "payoff", lesson: "four-positions" },
  "draw-payoff": { skill: "payoff", lesson: "four-positions" },
  "hedged-profit": { skill: "strategies", lesson: "options-with-shares" },
  "draw-strategy": { skill: "strategies", lesson: "straddle-and-strangle" },
  "match-curve": { skill: "strategies", lesson: "spreads" },
  "match-outlook": { skill: "strategies", lesson: "what-options-are-for" },
  "time-and-volatility": { skill: "risk", lesson: "time-and-volatility" },
  "worst-loss": { skill: "risk", lesson: "margin" },
  "initial-margin": { skill: "margin", lesson: "margin" },
  "required-margin": { skill: "margin", lesson: "margin" },
  "margin-call": { skill: "margin", lesson: "margin-calls" },
  fees: { skill: "account", lesson: "fees-and-tax" },
  adjustment: { skill: "account", lesson: "corporate-actions" },
  "position-limit": { skill: "account", lesson: "position-limits" },
  "no-request": { skill: "exercise", lesson: "exercise-requests" },
  settlement: { skill: "exercise", lesson: "exercise-requests" },
  "expiry-order": { skill: "exercise", lesson: "matching" },
  matching: { skill: "allocation", lesson: "matching" },
  "who-is-assigned": { skill: "allocation", lesson: "allocation" },
  "default-penalty": { skill: "allocation", lesson: "default" },
  "futures-result": { skill: "saffron", lesson: "saffron-futures" },
  "read-symbol": { skill: "saffron", lesson: "options-on-futures" },
  "saffron-profit": { skill: "saffron", lesson: "options-on-futures" },
  "futures-exercise": { skill: "saffron", lesson: "exercise-into-futures" },
} as const satisfies Record<string, { skill: Skill; lesson: LessonId }>;

export type ExerciseKind = keyof typeof KINDS;

export const EXERCISE_KINDS = Object.keys(KINDS) as readonly ExerciseKind[];

export function kindsOf(skill: Skill): ExerciseKind[] {
  return EXERCISE_KINDS.filter((kind) => KINDS[kind].skill === skill);
}
