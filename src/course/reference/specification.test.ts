import { describe, expect, it } from "vitest";
import { RULEBOOKS, rulebookById } from "../../engine/rules/index.ts";
import en from "../../locales/en/rules.json";
import { ITEM_IDS, rowsOf } from "./specification.ts";

const rows = (...ids) =>
  ITEM_IDS.flatMap((item) =>
    rowsOf(
      item,
      ids.map((rulebook) => rulebookById(rulebook)),
    ),
  );
const fact = (id, name) => rows(id).find((row) => row.name === name).facts[0];
const differences = (a, b) =>
  rows(a, b)
    .filter((row) => row.differs)
    .map((row) => row.name);

describe("a specification", () => {
  it.each(RULEBOOKS)("of $id fills all twenty items, and has a phrase for every fact", (rules) => {
    expect(ITEM_IDS).toHaveLength(20);
    for (const item of ITEM_IDS) {
      const facts = rowsOf(item, [rules]).map((row) => row.facts[0]);
      expect(facts.length, item).toBeGreaterThan(0);
      for (const { name, form, ladder } of facts) {
        expect(en.facts[name].label, name).toBeTruthy();
        if (!ladder) expect(en.facts[name][form], `${name}.${form}`).toBeTruthy();
      }
    }
  });

  it("carries each rule's own figure, confidence and source", () => {
    expect(fact("tse-1403", "margin-step")).toMatchObject({
      figures: { value: "10000" },
      provenance: { confidence: "N", source: "tse-listing-1403" },
    });
    expect(fact("tse-1395", "margin-step").provenance.confidence).toBe("C");
    expect(fact("tse-1405", "margin-b-base")).toMatchObject({
      form: "price-for-calls",
      provenance: { confidence: "B" },
    });
    expect(fact("ime-saffron-1401", "order").figures).toEqual({ min: 1, max: 25 });
  });

  it("claims no notice for a rulebook that has none", () => {
    expect(fact("tse-1403", "listing").provenance.confidence).toBe("N");
    expect(fact("tse-1405", "listing").provenance.confidence).toBe("C");
  });
});

describe("two rulebooks side by side", () => {
  it("differ where the rules differ, and not where only the confidence does", () => {
    expect(differences("tse-1403", "tse-1405")).toEqual([
      "margin-b-base",
      "offset-butterfly",
      "offset-spread",
      "offset-straddle",
      "grouping",
      "underlying-band",
    ]);
    expect(differences("ime-saffron-1401", "ime-1403")).toEqual(["size", "margin-floor"]);
  });

  it("show that the two exchanges take the same penalty on different values", () => {
    const found = differences("tse-1403", "ime-saffron-1401");
    expect(found).toContain("penalty-base");
    expect(found).not.toContain("penalty");
  });
});
