import { useTranslation } from "react-i18next";
import type { Exercise, Phrase } from "../../../course/exercises/problem.ts";
import { useText } from "../../../ui/i18n/use-text.ts";

export type Say = (phrase: Phrase, variant?: string) => string;

/** Words for the phrases that exercises are made of. A value may be a phrase itself. */
export function usePhrase(): Say {
  // Asked for together, so that they load at once and no later feedback blanks the question to wait for one.
  useTranslation(["exercises", "strategy-names", "terms" as "common", "glossary"]);
  const text = useText("exercises");
  const say: Say = ({ key, values = {} }, context) => {
    const filled = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "object" ? say(value) : value,
    ]);
    return text(key, { replace: Object.fromEntries(filled), context });
  };
  return say;
}

export function wording(
  say: Say,
  { name, values, variant }: Exercise,
  part: "title" | "ask" | "hint1" | "hint2" | "solution",
): string {
  return say({ key: `kinds.${name}.${part}`, values }, variant);
}
