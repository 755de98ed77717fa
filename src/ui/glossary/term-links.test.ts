import { expect, it } from "vitest";
import { runsOf, withoutLinks } from "./term-links.ts";

it("parts a sentence at its terms", () => {
  expect(runsOf("با [قیمت اعمال](strike) بخرید").map(({ text, term }) => [text, term])).toEqual([
    ["با ", undefined],
    ["قیمت اعمال", "strike"],
    [" بخرید", undefined],
  ]);
});

it("leaves other brackets as they are", () => {
  expect(withoutLinks("[x] + [[a](call)] (y) [")).toBe("[x] + [a] (y) [");
});
