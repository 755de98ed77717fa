import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { playPosition, startPositionExpiry } from "../../../engine/clearing/index.ts";
import { readStrategy } from "../../../formats/documents/strategy.ts";
import { describeStep } from "../playback/describe.ts";
import { descriptionContextIn } from "../testing/description-context.ts";
import { ExerciseChoices } from "./exercise-choices.tsx";
import { PositionView } from "./position-view.tsx";

const call = { type: "call", side: "long", count: 2, strike: "500", premium: "30", expiry: "1403/10/26" };
const roundTrip = (leg) => [leg, { ...leg, side: "short", premium: "45", price: "490" }];
const expired = roundTrip({ ...call, strike: "400", expiry: "1403/09/20" });

const runWith = (legs) =>
  startPositionExpiry(
    readStrategy({
      kind: "strategy",
      version: 2,
      rulebook: "tse-1403",
      date: "1403/09/26",
      underlying: { price: "480" },
      carried: { realised: "7000" },
      legs,
    }),
  );

test("a strategy with nothing open says so", async () => {
  await descriptionContextIn("en");
  const run = runWith([...expired, ...roundTrip(call)]);
  expect(renderToStaticMarkup(createElement(PositionView, { run }))).toContain("no open option");
});

test("only open series are offered for exercise", async () => {
  const run = runWith([...expired, ...roundTrip({ ...call, strike: "600" }), call]);
  const { names } = (await descriptionContextIn("en"))(playPosition(run).expiry);
  const html = renderToStaticMarkup(createElement(ExerciseChoices, { run, names }));
  expect(["400", "500", "600"].filter((strike) => html.includes(strike))).toEqual(["500"]);
});

test("the reconciliation starts from the carried result, and closed shares are told as closed", async () => {
  const shares = roundTrip({ type: "underlying", side: "long", count: 100, price: "470" });
  const { expiry, steps, reconciliation } = playPosition(runWith([...expired, ...shares, call]));
  const context = (await descriptionContextIn("en"))(expiry);
  const [carried] = reconciliation.ledger.terms;
  expect(carried.value).toBe("7000");
  expect(context.label(carried.key)).not.toBe(carried.key);
  // 100 × (490 − 470)
  const purchase = steps.find(({ kind }) => kind === "purchase");
  expect(describeStep(purchase, context).text).toMatch(/purchases and sales.*\+2,000/);
});
