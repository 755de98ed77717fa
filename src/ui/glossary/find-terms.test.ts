import { expect, it } from "vitest";
import en from "../../locales/en/glossary.json";
import fa from "../../locales/fa/glossary.json";
import { termFinder } from "./find-terms.ts";

const [inPersian, inEnglish] = [fa, en].map(({ entries }) =>
  termFinder(Object.fromEntries(Object.entries(entries).map(([id, { term }]) => [id, term]))),
);
const written = (runs) => runs.map(({ text, term }) => (term ? `<${text}:${term}>` : text)).join("");

it.each([
  [
    "وجه تضمینِ لازم از وجه تضمین اولیه بیشتر است.",
    "<وجه تضمینِ لازم:required-margin> از <وجه تضمین اولیه:initial-margin> بیشتر است.",
  ],
  ["اندازه قرارداد، و باز هم اندازهٔ قرارداد", "<اندازه قرارداد:contract-size>، و باز هم اندازهٔ قرارداد"],
  ["نکول، یعنی [تحویل ندادن](default)", "نکول، یعنی <تحویل ندادن:default>"],
  ["روی اهرمی که خسارت‌دیده است", "روی اهرمی که خسارت‌دیده است"],
  ["اختیار خرید در سررسید", "اختیار خرید در سررسید"],
])("finds the terms of «%s»", (text, expected) => {
  expect(written(inPersian(text))).toBe(expected);
});

it("finds an English term in any case, as a whole word", () => {
  expect(written(inEnglish("A marginal gain, and a margin call"))).toBe(
    "A marginal gain, and a <margin call:margin-call>",
  );
});
