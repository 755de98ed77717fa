import { normalizeText } from "../../../../formats/typed/text.ts";

/** People write «کاورد کال» and «کاوردکال» alike. */
const keyOf = (text: string): string =>
  normalizeText(text)
    .toLowerCase()
    .replace(/[\s\u200c\u0654-]/g, "")
    .replace(/آ/g, "ا");

/**
 * Whether each typed word is in one of a strategy's names. Traders also say the English name in Persian
 * letters, as in «بول کال اسپرد», and `spoken` gives those for each English word.
 */
export function isNamed(typed: string, names: readonly string[], spoken: Record<string, string>): boolean {
  const said = names.map((name) => name.replace(/[a-z]+/gi, (word) => spoken[word.toLowerCase()] ?? word));
  const known = [...names, ...said].map(keyOf).join("|");
  return typed.split(/\s+/).every((word) => known.includes(keyOf(word)));
}
