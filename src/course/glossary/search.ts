import { normalizeText } from "../../formats/typed/text.ts";

export interface Searchable {
  /** The term in both languages, and its other names. */
  names: readonly string[];
  text: string;
}

/** People type «سربه‌سر» with half-spaces, spaces or neither, and drop the hamza and the madda. */
function searchKey(text: string): string {
  return normalizeText(text)
    .toLowerCase()
    .replace(/[ۀة]/g, "ه")
    .replace(/[آأ]/g, "ا")
    .replace(/\u0654|[\s\u200C-]/g, "");
}

const NO_MATCH = 4;

function rank({ names, text }: Searchable, query: string): number {
  const known = names.map(searchKey);
  if (known.includes(query)) return 0;
  if (known.some((name) => name.startsWith(query))) return 1;
  if (known.some((name) => name.includes(query))) return 2;
  return searchKey(text).includes(query) ? 3 : NO_MATCH;
}

/** Matching entries, with name matches before text matches. */
export function search<T extends Searchable>(entries: readonly T[], query: string): T[] {
  const wanted = searchKey(query);
  return entries
    .map((entry) => ({ entry, rank: rank(entry, wanted) }))
    .filter((found) => found.rank < NO_MATCH)
    .sort((a, b) => a.rank - b.rank)
    .map((found) => found.entry);
}
