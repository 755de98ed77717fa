import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { termFinder } from "./find-terms.ts";
import { TermRuns } from "./glossary-text.tsx";

const finders = new Map<string, ReturnType<typeof termFinder>>();

/** Like `GlossaryText`, but it also finds the terms that are not marked, and so loads the glossary first. */
export function GlossedText({ children }: { children: string }): ReactNode {
  const { t, i18n } = useTranslation("glossary");
  let find = finders.get(i18n.language);
  if (!find) {
    const entries = Object.entries(t("entries", { returnObjects: true }));
    find = termFinder(Object.fromEntries(entries.map(([id, { term }]) => [id, term])));
    finders.set(i18n.language, find);
  }
  return <TermRuns runs={find(children)} />;
}
