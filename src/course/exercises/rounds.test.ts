import { expect, test } from "vitest";
import { KINDS, kindsOf, SKILLS } from "./catalogue.ts";
import { examOf, roundOf } from "./rounds.ts";

test("the exam asks two different kinds of every skill, and another seed asks others", () => {
  const kinds = examOf({ seed: 7, version: 2 }).map(({ source }) => source);
  expect(kinds.map((kind) => KINDS[kind].skill)).toEqual(SKILLS.flatMap((skill) => [skill, skill]));
  expect(new Set(kinds).size).toBe(22);
  expect(examOf({ seed: 8, version: 2 }).map(({ source }) => source)).not.toEqual(kinds);
});

test("a round takes its skills in turn, and gives each question its own numbers", () => {
  const round = roundOf([kindsOf("margin"), kindsOf("saffron")], { seed: 3, version: 2 });
  expect(round.map(({ source }) => KINDS[source].skill)).toEqual([
    "margin",
    "saffron",
    "margin",
    "saffron",
    "margin",
  ]);
  expect(new Set(round.map(({ source }) => source)).size).toBe(5);
  expect(new Set(roundOf([["profit"]], { seed: 3, version: 2 }).map(({ seed }) => seed)).size).toBe(5);
});
