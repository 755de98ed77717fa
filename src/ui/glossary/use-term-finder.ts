import { useTranslation } from "react-i18next";
import { termFinder } from "./find-terms.ts";

type Finder = ReturnType<typeof termFinder>;

const finders = new Map<string, Finder>();

/** Finds the glossary's terms in a sentence of the current language. It waits for the glossary to load. */
export function useTermFinder(): Finder {
  const { t, i18n } = useTranslation("glossary");
  let find = finders.get(i18n.language);
  if (!find) {
    find = termFinder(t("entries", { returnObjects: true }));
    finders.set(i18n.language, find);
  }
  return find;
}
