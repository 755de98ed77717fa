import type { ReactNode } from "react";
import { TermRuns } from "./glossary-text.tsx";
import { useTermFinder } from "./use-term-finder.ts";

/** Like `GlossaryText`, but it also finds the terms that are not marked, and so loads the glossary first. */
export function GlossedText({ children }: { children: string }): ReactNode {
  return <TermRuns runs={useTermFinder()(children)} />;
}
