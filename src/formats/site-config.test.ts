import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readSiteConfig } from "./site-config.ts";

const faultsOf = (input: unknown) => readSiteConfig(input).faults.map(({ message }) => message);

test("the shipped config sets nothing", () => {
  expect(readSiteConfig(JSON.parse(readFileSync("public/config.json", "utf8")))).toEqual({
    config: {},
    faults: [],
  });
});

test("one text serves both languages, and fee rates become decimal strings", () => {
  expect(readSiteConfig({ name: "نمونه", fees: { ime: { exercise: 0.0014 } } }).config).toEqual({
    name: { fa: "نمونه", en: "نمونه" },
    fees: { ime: { exercise: "0.0014" } },
  });
});

test.each([
  [{ logo: "https://other.example/logo.png" }, "not-on-this-site at logo"],
  [{ logo: "//other.example/logo.png" }, "not-on-this-site at logo"],
  [{ feed: "javascript:void(0)" }, "not-an-address at feed"],
  [{ name: { fa: "نمونه" } }, "missing at name.en"],
  [{ fees: { optionTrade: 0.001 } }, "unknown-setting at fees.optionTrade"],
  [JSON.parse('{ "__proto__": {} }'), "unknown-setting at __proto__"],
  [[], "wrong-shape"],
])("%j is refused", (input, fault) => {
  expect(faultsOf(input)).toEqual([fault]);
  expect(readSiteConfig(input).config).toEqual({});
});

test("a list of hosts with a mistake in it lets no host in", () => {
  const input = { hosts: ["https://www.broker.example/"] };
  expect(faultsOf(input)).toEqual(["not-an-origin at hosts[0]"]);
  expect(readSiteConfig(input).config.hosts).toEqual([]);
});

test("a site's holidays are dates, and a bad one names its place", () => {
  expect(readSiteConfig({ holidays: ["1407/1/3"] }).config.holidays).toEqual(["1407/01/03"]);
  expect(readSiteConfig({ holidays: ["1407/01/03", "1407/12/30"] }).faults).toMatchObject([
    { code: "no-such-date", path: "holidays[1]" },
  ]);
});
