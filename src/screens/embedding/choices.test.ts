import { expect, test } from "vitest";
import { presetsOn, readChoices, snippetFor } from "./choices.ts";

const choicesIn = (query: string) => readChoices((name) => new URLSearchParams(query).get(name));
const tagFor = (query: string) =>
  snippetFor(choicesIn(query), new URL("https://broker.example/ekhtiar/embed.js")).split("\n")[1];

test("with nothing chosen, the snippet is the two plain lines", () => {
  expect(snippetFor(choicesIn(""), new URL("https://broker.example/ekhtiar/embed.js"))).toBe(
    '<script src="https://broker.example/ekhtiar/embed.js" async></script>\n<ekhtiar-widget view="build"></ekhtiar-widget>',
  );
});

test("choices become attributes, and flags stand alone", () => {
  expect(tagFor("view=chart&board=saffron&lang=en&accent=%23007a5e&order=on")).toBe(
    '<ekhtiar-widget view="chart" board="saffron" lang="en" accent="#007a5e" order></ekhtiar-widget>',
  );
});

test("a lesson takes no board, and no order button", () => {
  expect(tagFor("view=lesson&lesson=margin&board=saffron&order=on")).toBe(
    '<ekhtiar-widget view="learn/margin"></ekhtiar-widget>',
  );
});

test("a link cannot put markup into the snippet", () => {
  const markup = encodeURIComponent('"><b>');
  expect(tagFor(`view=${markup}&accent=${markup}&preset=${markup}`)).toBe(
    '<ekhtiar-widget view="build"></ekhtiar-widget>',
  );
});

test("a board with two strikes offers a spread, but no condor", () => {
  expect(presetsOn("salam")).toContain("bull-call-spread");
  expect(presetsOn("salam").filter((id) => id.includes("condor"))).toEqual([]);
  expect(presetsOn("zob").filter((id) => id.includes("condor"))).not.toEqual([]);
});
