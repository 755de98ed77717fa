import { expect, it } from "vitest";
import en from "../../locales/en/glossary.json";
import fa from "../../locales/fa/glossary.json";
import { termFinder } from "./find-terms.ts";

const [inPersian, inEnglish] = [fa, en].map(({ entries }) => termFinder(entries));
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
  ["قیمت اختیار همان پریمیوم است", "<قیمت اختیار:premium> همان پریمیوم است"],
  ["پریمیوم همان قیمت اختیار است", "<پریمیوم:premium> همان قیمت اختیار است"],
  ["کال‌مارجین (اخطاریهٔ افزایش وجه تضمین)", "<کال‌مارجین:margin-call> (اخطاریهٔ افزایش وجه تضمین)"],
  ["اخطاریهٔ افزایش وجه تضمین", "<اخطاریهٔ افزایش وجه تضمین:margin-call>"],
  ["کاوردکال یا کال مارجین", "<کاوردکال:covered-call> یا <کال مارجین:margin-call>"],
  ["کاورد کال و اختیار فروش حمایتی", "<کاورد کال:covered-call> و <اختیار فروش حمایتی:protective-put>"],
  ["قیمت پایه، مبلغ پایه و دارایی پایه", "قیمت پایه، مبلغ پایه و <دارایی پایه:underlying>"],
  ["هر [پایه](leg) روی یک دارایی پایه", "هر <پایه:leg> روی یک <دارایی پایه:underlying>"],
  ["تحویل سهم", "تحویل سهم"],
])("finds the terms of «%s»", (text, expected) => {
  expect(written(inPersian(text))).toBe(expected);
});

it("finds an English term in any case, as a whole word", () => {
  expect(written(inEnglish("A marginal gain, and a margin call"))).toBe(
    "A marginal gain, and a <margin call:margin-call>",
  );
});
