import type { TermId } from "./term-id.ts";
import { runsOf, type TextRun } from "./term-links.ts";

/**
 * Terms that are everyday words or very frequent. They are linked only where the text marks them.
 * A leg, «پایه», is also a word of «قیمت پایه» and «مبلغ پایه».
 */
const EXPLICIT_ONLY: readonly TermId[] = [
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
  "max-profit",
  "max-loss",
  "rho",
  "rulebook",
];

/** Terms that texts also call by the exchange's word, which is the first of their other names. */
const TWO_NAMES: readonly TermId[] = ["premium", "margin-call", "protective-put"];

interface TermNames {
  term: string;
  /** Its other names, separated by commas. */
  also: string;
}

export function otherNames(also: string): string[] {
  return also ? also.split(/[،,] /) : [];
}

/** Short vowels and the ezafe's mark, which a sentence may add to a name. */
const DIACRITICS = "[\\u064B-\\u0654]";

/** The words of a name may be joined by a space, a half-space or nothing, as in «کاورد کال» and «کاوردکال». */
function patternOf(name: string): string {
  const letters = [...name.replace(new RegExp(DIACRITICS, "g"), "")];
  return letters.map((letter) => `${letter.replace(/[^\p{L}]/u, "[\\s\\u200c–-]?")}${DIACRITICS}*`).join("");
}

/** Splits a sentence at its marked terms, and at the first mention of each other term. */
export function termFinder(entries: Record<TermId, TermNames>): (text: string) => TextRun[] {
  // Longest first, so that «وجه تضمین لازم» is not taken for «وجه تضمین».
  const terms = (Object.entries(entries) as [TermId, TermNames][])
    .flatMap(([id, { term, also }]) =>
      [term, ...otherNames(also).slice(0, TWO_NAMES.includes(id) ? 1 : 0)].map((name) => [id, name] as const),
    )
    .sort(([, a], [, b]) => b.length - a.length);
  const any = terms.map(([, name]) => `(${patternOf(name)})`).join("|");
  const mention = new RegExp(`(^|[^\\p{L}\\u200c])(?:${any})(?![\\p{L}\\u200c]|${DIACRITICS})`, "giu");

  return (text) => {
    const marked = runsOf(text);
    const seen = new Set([...EXPLICIT_ONLY, ...marked.map(({ term }) => term)]);
    return marked.flatMap((run) => {
      if (run.term) return [run];
      const runs: TextRun[] = [];
      let from = 0;
      for (const match of run.text.matchAll(mention)) {
        const [whole, before = "", ...byTerm] = match;
        const term = terms[byTerm.findIndex(Boolean)]?.[0];
        const words = whole.slice(before.length);
        if (seen.has(term)) continue;
        seen.add(term);
        const start = match.index + before.length;
        runs.push({ at: run.at + from, text: run.text.slice(from, start) });
        runs.push({ at: run.at + start, text: words, term });
        from = start + words.length;
      }
      return [...runs, { at: run.at + from, text: run.text.slice(from) }].filter((each) => each.text);
    });
  };
}
