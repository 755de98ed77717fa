import type { TermId } from "./term-id.ts";
import { type Run, runsOf } from "./term-links.ts";

/** Named by an everyday word, or in nearly every sentence. These open only where the text marks them. */
const UNSOUGHT: readonly TermId[] = [
  "option",
  "call",
  "put",
  "buyer",
  "expiry",
  "exercise",
  "symbol",
  "listing",
  "board",
  "broker",
  "strategy",
  "leg",
  "rho",
  "rulebook",
];

/** Short vowels and the ezafe's mark, which a sentence may add to a name. */
const MARKS = "[\\u064B-\\u0654]";

function patternOf(name: string): string {
  const letters = [...name.replace(new RegExp(MARKS, "g"), "")];
  return letters.map((letter) => `${letter.replace(/[^\p{L}]/u, ".")}${MARKS}*`).join("");
}

/** Parts a sentence at the terms that it marks, and at the first mention of each other one. */
export function termFinder(names: Partial<Record<TermId, string>>): (text: string) => Run[] {
  // Longest first, so that «وجه تضمین لازم» is not taken for «وجه تضمین».
  const terms = (Object.entries(names) as [TermId, string][]).sort(([, a], [, b]) => b.length - a.length);
  const any = terms.map(([, name]) => `(${patternOf(name)})`).join("|");
  const mention = new RegExp(`(^|[^\\p{L}\\u200c])(?:${any})(?![\\p{L}\\u200c]|${MARKS})`, "giu");

  return (text) => {
    const marked = runsOf(text);
    const spent = new Set([...UNSOUGHT, ...marked.map(({ term }) => term)]);
    return marked.flatMap((run) => {
      if (run.term) return [run];
      const runs: Run[] = [];
      let from = 0;
      for (const match of run.text.matchAll(mention)) {
        const [whole, before = "", ...byTerm] = match;
        const term = terms[byTerm.findIndex(Boolean)]?.[0];
        const words = whole.slice(before.length);
        if (spent.has(term)) continue;
        spent.add(term);
        const start = match.index + before.length;
        runs.push({ at: run.at + from, text: run.text.slice(from, start) });
        runs.push({ at: run.at + start, text: words, term });
        from = start + words.length;
      }
      return [...runs, { at: run.at + from, text: run.text.slice(from) }].filter((each) => each.text);
    });
  };
}
