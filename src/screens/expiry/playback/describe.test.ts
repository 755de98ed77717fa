import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expiryStatement, readinessOf, settle } from "../../../engine/clearing/index.ts";
import { anyExpiry } from "../../../engine/clearing/testing/scenarios.ts";
import { descriptionContextIn } from "../testing/description-context.ts";
import { SCENARIOS, scenarioNamed } from "../testing/gallery.ts";
import { describeStep } from "./describe.ts";

const LEAK = /\{\{|undefined|NaN|\b[a-z-]+\.[a-z-]+\b|\s[.،,:](\s|$)/;
const keysOf = (term) => [term.key, ...(term.terms ?? []).flatMap(keysOf)];
const markets = [...SCENARIOS.map(({ expiry }) => expiry), ...fc.sample(anyExpiry, 150)];

describe.each(["fa", "en"])("steps in %s", (language) => {
  it("all have a title, a sentence and a rule, with every figure filled in", async () => {
    const narrate = await descriptionContextIn(language);
    const texts = markets.flatMap((expiry) => {
      const context = narrate(expiry);
      return settle(expiry).steps.flatMap((step) => Object.values(describeStep(step, context)));
    });
    expect([...new Set(texts)].filter((text) => text === "" || LEAK.test(text))).toEqual([]);
  });

  it("have a label for every term of their working", async () => {
    const { label } = (await descriptionContextIn(language))(markets[0]);
    const terms = markets.flatMap((expiry) => {
      const { steps } = settle(expiry);
      const { id } = expiry.accounts[0];
      const { money, shares, series } = readinessOf(expiry, id);
      const needs = series.flatMap((one) => one.needs.map((need) => need.money));
      return [
        ...steps.flatMap(({ explanation }) => explanation),
        expiryStatement(expiry, steps, id).value,
        money,
        shares,
        ...needs,
      ];
    });
    expect([...new Set(terms.flatMap(keysOf))].filter((key) => label(key) === key)).toEqual([]);
  });
});

it("tells a default with its real figures", async () => {
  const context = (await descriptionContextIn("en"))(scenarioNamed("default"));
  const told = settle(context.expiry).steps.map((step) =>
    describeStep(step, context)
      .text.replace(/[\u2068\u2069]/g, "")
      .replace(/\u00a0/g, " "),
  );
  expect(told).toContain(
    "A penalty of 10,000 rials goes from Babak to Sara as well: 1% of the strike value of 2 contracts.",
  );
  expect(told.at(-1)).toMatch(/^Of 5 contracts open, 3 delivered and 2 defaulted\./);
});

it("gives saffron's prices per gram, and a share's as they are", async () => {
  const narrate = await descriptionContextIn("fa");
  const told = (name, matches) => {
    const context = narrate(scenarioNamed(name));
    return describeStep(settle(context.expiry).steps.find(matches), context).text.replace(/\u00a0/g, " ");
  };
  expect(told("saffron-1", ({ kind }) => kind === "price")).toContain("۴۱۰٬۰۰۰ ریال برای هر گرم");
  expect(told("saffron-1", ({ payment }) => payment === "futures")).toContain("۳۵۰٬۰۰۰ ریال برای هر گرم");
  expect(told("default", ({ kind }) => kind === "price")).toContain("۵۶۰ ریال است");
});

it("never sets two numbers side by side in Persian", async () => {
  const narrate = await descriptionContextIn("fa");
  const texts = markets.flatMap((expiry) => {
    const context = narrate(expiry);
    return settle(expiry).steps.map((step) => describeStep(step, context).text);
  });
  expect(texts.filter((text) => /[۰-۹][،:]?\s+[۰-۹]/.test(text))).toEqual([]);
});
