import type { ReactNode } from "react";
import styles from "./glossary.module.css";
import { GlossaryTerm } from "./glossary-term.tsx";
import { punctuated, runsOf, type TextRun } from "./term-links.ts";

export function TermRuns({ runs }: { runs: readonly TextRun[] }): ReactNode {
  return punctuated(runs).map(({ at, text, term, before, after }) =>
    term ? (
      <span key={at} className={styles.unbroken}>
        {before}
        <GlossaryTerm id={term}>{text}</GlossaryTerm>
        {after}
      </span>
    ) : (
      text
    ),
  );
}

/** A sentence from the locales, in which each `[words](term-id)` opens the glossary. */
export function GlossaryText({ children }: { children: string }): ReactNode {
  return <TermRuns runs={runsOf(children)} />;
}
