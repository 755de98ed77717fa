import type { ReactNode } from "react";
import { useTranslation } from "react-i18next";
import type { Calculation } from "../../engine/core/index.ts";
import { GlossaryTerm } from "../glossary/glossary-term.tsx";
import { useTermFinder } from "../glossary/use-term-finder.ts";
import { useText } from "../i18n/use-text.ts";
import styles from "./explanation.module.css";

function keysIn(terms: readonly Calculation[]): string[] {
  return terms.flatMap((term) => [term.key, ...keysIn(term.terms ?? [])]);
}

/**
 * Glossary links for the terms in a calculation. They are listed separately, since clicking a line expands
 * it.
 */
export function RelatedTerms({ name, terms }: { name: string; terms: readonly Calculation[] }): ReactNode {
  const { t } = useTranslation("glossary");
  const label = useText("terms");
  const labels = [...new Set(keysIn(terms))].map((key) => label(key));
  const ids = useTermFinder()([name, ...labels].join(" / ")).flatMap(({ term }) => term ?? []);
  if (ids.length === 0) return null;
  return (
    <p className={styles.words}>
      {t("used")}
      {ids.map((id) => (
        <GlossaryTerm key={id} id={id}>
          {t(`entries.${id}.term`)}
        </GlossaryTerm>
      ))}
    </p>
  );
}
