import { useTranslation } from "react-i18next";
import type { Exercise, Phrase } from "../../../course/exercises/problem.ts";
import { useText } from "../../../ui/i18n/use-text.ts";

export type PhraseTranslator = (phrase: Phrase, variant?: string) => string;

/** Translates phrases, including those nested in values. */
export function usePhrase(): PhraseTranslator {
  // Loads all the namespaces up front, so that feedback never suspends the question.
  useTranslation(["exercises", "strategy-names", "terms" as "common", "glossary"]);
  const text = useText("exercises");
  const translate: PhraseTranslator = ({ key, values = {} }, context) => {
    const filled = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "object" ? translate(value) : value,
    ]);
    return text(key, { replace: Object.fromEntries(filled), context });
  };
  return translate;
}

export function wording(
  translate: PhraseTranslator,
  { name, values, variant }: Exercise,
  part: "title" | "ask" | "hint1" | "hint2" | "solution",
): string {
  return translate({ key: `kinds.${name}.${part}`, values }, variant);
}
