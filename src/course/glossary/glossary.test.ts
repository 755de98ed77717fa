import { describe, expect, it } from "vitest";
import en from "../../locales/en/glossary.json";
import fa from "../../locales/fa/glossary.json";
import { search } from "./search.ts";
import { GLOSSARY } from "./topics.ts";

const ids = Object.values(GLOSSARY).flatMap(Object.keys);

describe("the glossary", () => {
  it("files each of its seventy or more terms under one topic", () => {
    expect(ids.length).toBeGreaterThanOrEqual(70);
    expect([...ids].sort()).toEqual(Object.keys(fa.entries).sort());
  });

  it("gives each term's name in the other language as that language writes it", () => {
    for (const id of ids) {
      expect(fa.entries[id].counterpart).toBe(en.entries[id].term);
      expect(en.entries[id].counterpart).toBe(fa.entries[id].term);
    }
  });
});

describe("search", () => {
  const entries = Object.entries(fa.entries).map(([id, { term, counterpart, also, text }]) => ({
    id,
    names: [term, counterpart, ...also.split("،")],
    text,
  }));
  const first = (query) => search(entries, query)[0]?.id;

  it.each([
    ["سر به سر", "break-even"],
    ["Break even", "break-even"],
    ["اختيار خريد", "call"],
    ["اندازه قرارداد", "contract-size"],
    ["قرارداد اتی", "futures"],
    ["کال مارجین", "margin-call"],
    ["حداکثر سود", "max-profit"],
    ["بیشترین زیان", "max-loss"],
    ["وجه آزاد", "buying-power"],
    ["قیمت توافقی", "strike"],
    ["وجه تضمین", "margin"],
  ])("finds %s", (query, id) => {
    expect(first(query)).toBe(id);
  });

  it("reads no pattern into the query", () => {
    expect(first(".*")).toBeUndefined();
  });
});
