const PRACTICE_PAGES = [
  "practice",
  "review",
  "exam",
  "progress",
  "assignment",
  "teachers",
  "worksheet",
  "class",
  "guide",
] as const;

/** A page under `#/learn` that is not a lesson. */
export type PracticePageId = (typeof PRACTICE_PAGES)[number];

export function isPracticePage(id: string): id is PracticePageId {
  return PRACTICE_PAGES.some((page) => page === id);
}
