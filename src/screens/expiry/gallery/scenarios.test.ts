import { describe, expect, it, test } from "vitest";
import { changeRulebook, settle } from "../../../engine/clearing/index.ts";
import { tse1395 } from "../../../engine/rules/index.ts";
import { readExpiry, writeExpiry } from "../../../formats/documents/expiry.ts";
import { packDocument, unpackDocument } from "../../../formats/documents/link.ts";
import cases from "../../../testing/cases/expiries.json";
import { SCENARIOS } from "../testing/gallery.ts";
import { keyStepOf, scenarioIdOf, scenariosIn } from "./scenarios.ts";

const resultOf = (id) => settle(SCENARIOS.find((one) => one.id === id).expiry);
const expected = (name) => cases.find((one) => one.name === name).expect;

describe("the gallery", () => {
  it.each([
    ["saffron-1", "notice 001, example 1"],
    ["saffron-2", "notice 001, example 2"],
    ["saffron-3", "notice 001, example 3"],
    ["saffron-4", "notice 001, example 4"],
    ["saffron-5-near", "notice 001, example 5, near month"],
    ["saffron-5-far", "notice 001, example 5, far month"],
  ])("ends %s as the brochure does", (id, name) => {
    expect(resultOf(id)).toMatchObject(expected(name));
  });

  it.each([
    ["notice-first", expected("notice 003, first case").series],
    ["notice-second", expected("notice 003, second case").series],
    ["zob-two-days", { C500: { cash: 2, physical: 7, lapsed: 3 } }],
    ["salam-fraction", { C16000: { cash: 3, physical: 2, lapsed: 1 } }],
    ["forgotten", { C500: { physical: 5, lapsed: 5 } }],
    ["cash-only", { C500: { lapsed: 5 } }],
    ["default", { C500: { physical: 3, defaulted: 2 } }],
    ["halt", { C3000: { cash: 5 }, C3500: { lapsed: 3 } }],
    ["straddle", { C500: { physical: 2 }, P500: { lapsed: 2 } }],
    ["spread", { C500: { defaulted: 3 }, C600: { lapsed: 3 } }],
  ])("shows in %s what its lesson says", (id, series) => {
    expect(resultOf(id).series).toMatchObject(series);
  });

  it("knows each scenario again after a trip through a link, and no longer once it is edited", () => {
    const reopened = SCENARIOS.map(({ expiry }) =>
      readExpiry(unpackDocument(packDocument(writeExpiry(expiry)))),
    );
    expect(reopened.map(scenarioIdOf)).toEqual(SCENARIOS.map(({ id }) => id));
    expect(scenarioIdOf({ ...reopened[0], fees: { charged: false } })).toBeUndefined();
  });
});

test("a scenario keeps its title whichever month it was picked in, but not under another procedure", () => {
  const [first, ...others] = scenariosIn({ rulebook: "tse-1405", date: "1405/10/23" });
  expect([first, ...others].map(({ expiry }) => scenarioIdOf(expiry))).toEqual(SCENARIOS.map(({ id }) => id));
  expect(scenarioIdOf(changeRulebook(first.expiry, tse1395))).toBeUndefined();
});

test("the scenarios about allocation open at their method, and no other skips a step", () => {
  const opened = SCENARIOS.filter((one) => keyStepOf(one) !== undefined).map((one) => [
    one.id,
    settle(one.expiry).steps[keyStepOf(one)].method,
  ]);
  expect(Object.fromEntries(opened)).toEqual({
    "pro-rata": "pro-rata",
    time: "time",
    random: "random",
    tracking: "tracking",
    crowd: "pro-rata",
  });
});
