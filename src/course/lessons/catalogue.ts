export const UNITS = ["basics", "strategies", "account", "expiry", "saffron"] as const;
export type UnitId = (typeof UNITS)[number];

/** The lessons in course order. Their content loads on demand. */
export const LESSONS = [
  { id: "right-and-obligation", unit: "basics", minutes: 7 },
  { id: "four-positions", unit: "basics", minutes: 8 },
  { id: "options-and-futures", unit: "basics", minutes: 6 },
  { id: "what-options-are-for", unit: "basics", minutes: 8 },
  { id: "moneyness", unit: "basics", minutes: 6 },
  { id: "time-value", unit: "basics", minutes: 8 },
  { id: "reading-a-contract", unit: "basics", minutes: 9 },
  { id: "open-positions", unit: "basics", minutes: 7 },
  { id: "options-with-shares", unit: "strategies", minutes: 8 },
  { id: "straddle-and-strangle", unit: "strategies", minutes: 10 },
  { id: "spreads", unit: "strategies", minutes: 8 },
  { id: "time-and-volatility", unit: "strategies", minutes: 7 },
  { id: "margin", unit: "account", minutes: 10 },
  { id: "margin-calls", unit: "account", minutes: 8 },
  { id: "fees-and-tax", unit: "account", minutes: 7 },
  { id: "corporate-actions", unit: "account", minutes: 8 },
  { id: "position-limits", unit: "account", minutes: 6 },
  { id: "exercise-requests", unit: "expiry", minutes: 9 },
  { id: "matching", unit: "expiry", minutes: 9 },
  { id: "allocation", unit: "expiry", minutes: 8 },
  { id: "default", unit: "expiry", minutes: 7 },
  { id: "saffron-futures", unit: "saffron", minutes: 7 },
  { id: "options-on-futures", unit: "saffron", minutes: 8 },
  { id: "exercise-into-futures", unit: "saffron", minutes: 10 },
] as const satisfies readonly { id: string; unit: UnitId; minutes: number }[];

export type LessonId = (typeof LESSONS)[number]["id"];

export function isLessonId(id: string): id is LessonId {
  return LESSONS.some((lesson) => lesson.id === id);
}

export function lessonAfter(id: LessonId): LessonId | undefined {
  return LESSONS[LESSONS.findIndex((lesson) => lesson.id === id) + 1]?.id;
}
