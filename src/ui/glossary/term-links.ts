import type { TermId } from "./term-id.ts";

export interface TextRun {
  /** The offset in the text, also used as the React key. */
  at: number;
  text: string;
  term?: TermId;
}

const RUN = /\[([^[\]]+)\]\(([a-z-]+)\)|\[?[^[]+|\[/g;

/** Locale text marks a glossary term as `[its words](its-id)`. */
export function runsOf(text: string): TextRun[] {
  return [...text.matchAll(RUN)].map(({ 0: whole, 1: words, 2: term, index }) => ({
    at: index,
    text: words ?? whole,
    term: term as TermId | undefined,
  }));
}

const OPENING = /[«“(]*$/;
const CLOSING = /^[»”).,:;?!،؛؟]*/;

/** Gives each term the punctuation that touches it, since a line may break on either side of a button. */
export function punctuated(runs: readonly TextRun[]): (TextRun & { before?: string; after?: string })[] {
  const edge = (marks: RegExp, run: TextRun | undefined): string | undefined =>
    run?.term ? undefined : run?.text.match(marks)?.[0];
  return runs.map((run, index) => {
    const [previous, next] = [runs[index - 1], runs[index + 1]];
    if (run.term) return { ...run, before: edge(OPENING, previous), after: edge(CLOSING, next) };
    const text = previous?.term ? run.text.replace(CLOSING, "") : run.text;
    return { ...run, text: next?.term ? text.replace(OPENING, "") : text };
  });
}

export function withoutLinks(text: string): string {
  return runsOf(text)
    .map((run) => run.text)
    .join("");
}
