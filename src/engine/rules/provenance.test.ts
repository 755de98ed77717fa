import { expect, test } from "vitest";
import { settle } from "../clearing/index.ts";
import { scenario, trades } from "../clearing/testing/scenarios.ts";
import { RULEBOOKS } from "./all.ts";
import { builtOn } from "./built-on.ts";
import { tse1403 } from "./tse-1403.ts";

const rulesOf = (rules) =>
  ["contract", "trading", "margin", "fees", "expiry", "limits"].flatMap((part) =>
    Object.values(rules[part]).flat().filter(Boolean),
  );

test.each(RULEBOOKS)("$id calls a rule printed only where one of its own texts prints it", (rules) => {
  const printedIn = rulesOf(rules)
    .filter(({ confidence }) => confidence === "N")
    .map(({ source }) => source);
  expect(printedIn.filter((source) => !rules.sources.includes(source))).toEqual([]);
  expect(printedIn.length === 0).toBe(rules.inferred);
});

test("a rulebook that builds on another lowers what it inherits, without being asked", () => {
  const next = builtOn(tse1403, { id: "next", sources: ["reports"], inferred: true, suggested: {} });
  expect(next.expiry.penalty).toEqual({ value: "0.01", confidence: "C", source: "carried-over" });
  expect([next.contract.ladder.confidence, next.fees.exercise.confidence]).toEqual(["B", "U"]);
});

test.each([
  ["an even share", "A<X:2 A<Y:2", 2, "N"],
  ["largest remainders", "A<X:2 A<Y:1", 2, "C"],
])("pro rata by %s has its own mark", (_, traded, count, confidence) => {
  const { steps } = settle(scenario({ trades: trades(traded), requests: [{ account: "A", count }] }));
  expect(steps.find(({ kind }) => kind === "allocation").provenance.confidence).toBe(confidence);
});

test("no step under the current rules is stamped as printed", () => {
  const { steps } = settle(
    scenario({
      rulebook: "tse-1405",
      fees: true,
      trades: trades("A<X:2 A<Y:2"),
      requests: [{ account: "A", count: 2 }],
    }),
  );
  expect(JSON.stringify(steps)).not.toContain('"confidence":"N"');
});
