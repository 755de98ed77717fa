import type { ReactNode } from "react";
import { GlossaryTerm } from "./glossary-term.tsx";
import { runsOf } from "./term-links.ts";

/** A sentence from the locales, in which each `[words](term-id)` opens the glossary. */
export function GlossaryText({ children }: { children: string }): ReactNode {
  return runsOf(children).map(({ at, text, term }) =>
    term ? (
      <GlossaryTerm key={at} id={term}>
        {text}
      </GlossaryTerm>
    ) : (
      text
    ),
  );
}
