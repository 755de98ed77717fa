import type { RuleSource } from "../../engine/core/index.ts";
import type { LessonId } from "../lessons/catalogue.ts";

interface Misprint {
  id: string;
  source: RuleSource;
  /** The lesson that teaches the right rule. */
  lesson: LessonId;
}

/** Errors in the exchanges' notices, which courses teach from. The locales quote and correct each. */
export const MISPRINTS = [
  { id: "net-profit", source: "tse-questions", lesson: "right-and-obligation" },
  { id: "gross-gain", source: "tse-questions", lesson: "what-options-are-for" },
  { id: "expiry-date", source: "ime-saffron-notice", lesson: "options-on-futures" },
  { id: "required-margin", source: "ime-saffron-notice", lesson: "options-on-futures" },
  { id: "order-price", source: "ime-saffron-notice", lesson: "options-on-futures" },
  { id: "difference", source: "ime-saffron-notice", lesson: "exercise-into-futures" },
  { id: "strike-bands", source: "tse-listing-1401", lesson: "reading-a-contract" },
] as const satisfies readonly Misprint[];
