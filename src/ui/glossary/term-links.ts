import type { TermId } from "./term-id.ts";

export interface Run {
  /** Where it starts in the text, which makes it a key. */
  at: number;
  text: string;
  term?: TermId;
}

const RUN = /\[([^[\]]+)\]\(([a-z-]+)\)|\[?[^[]+|\[/g;

/** Locale text marks a glossary term as `[its words](its-id)`. */
export function runsOf(text: string): Run[] {
  return [...text.matchAll(RUN)].map(({ 0: whole, 1: words, 2: term, index }) => ({
    at: index,
    text: words ?? whole,
    term: term as TermId | undefined,
  }));
}

export function withoutLinks(text: string): string {
  return runsOf(text)
    .map((run) => run.text)
    .join("");
}
