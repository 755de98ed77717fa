import type { ReactNode } from "react";
import { GlossaryTerm } from "./glossary-term.tsx";
import { type Run, runsOf } from "./term-links.ts";

export function TermRuns({ runs }: { runs: readonly Run[] }): ReactNode {
  return runs.map(({ at, text, term }) =>
    term ? (
      <GlossaryTerm key={at} id={term}>
        {text}
      </GlossaryTerm>
    ) : (
      text
    ),
  );
}

/** A sentence from the locales, in which each `[words](term-id)` opens the glossary. */
export function GlossaryText({ children }: { children: string }): ReactNode {
  return <TermRuns runs={runsOf(children)} />;
}
