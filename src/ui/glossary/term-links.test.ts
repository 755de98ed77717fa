import { expect, it } from "vitest";
import { punctuated, runsOf, withoutLinks } from "./term-links.ts";

it("parts a sentence at its terms", () => {
  expect(runsOf("با [قیمت اعمال](strike) بخرید").map(({ text, term }) => [text, term])).toEqual([
    ["با ", undefined],
    ["قیمت اعمال", "strike"],
    [" بخرید", undefined],
  ]);
});

it("keeps a term's quotes and comma on its line", () => {
  const runs = punctuated(runsOf("روش «[تخصیص](allocation)»، ([نکول](default)[خسارت](penalty)."));
  expect(runs.map(({ before = "", text, after = "" }) => before + text + after)).toEqual([
    "روش ",
    "«تخصیص»،",
    " ",
    "(نکول",
    "خسارت.",
    "",
  ]);
});

it("leaves other brackets as they are", () => {
  expect(withoutLinks("[x] + [[a](call)] (y) [")).toBe("[x] + [a] (y) [");
});
