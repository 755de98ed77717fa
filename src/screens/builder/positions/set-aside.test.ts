import { expect, test } from "vitest";
import { replacesHolding } from "../../../engine/strategies/index.ts";
import { readStrategy } from "../../../formats/documents/strategy.ts";
import { keepSave, readLibrary } from "../panels/saves/library.ts";
import { setAside, takeBack } from "./set-aside.ts";

const call = {
  side: "long",
  type: "call",
  strike: 2400,
  count: 5,
  expiry: "1405/11/28",
  premium: 100,
  close: 120,
};
const strategy = (legs, more = {}) =>
  readStrategy({
    kind: "strategy",
    version: 1,
    rulebook: "tse-1405",
    date: "1405/10/05",
    underlying: { name: "خودرو", price: 2500 },
    legs,
    ...more,
  });
const held = strategy([call]);

test("a close continues a held position; a plan, another trade or another day replaces it", () => {
  const planned = strategy([{ ...call, priceSource: "model" }]);
  expect(replacesHolding(held, strategy([call, { ...call, side: "short" }]))).toBe(false);
  expect(replacesHolding(planned, held)).toBe(false);
  for (const next of [
    planned,
    strategy([{ ...call, strike: 2600 }]),
    strategy([call], { date: "1405/10/20" }),
  ])
    expect(replacesHolding(held, next)).toBe(true);
});

test("a position is set aside once, and taking it back spares the user's own save of it", () => {
  const names = () => readLibrary().saves.map(({ name }) => name);
  keepSave({ name: "mine", strategy: held });
  setAside(held, "first");
  setAside(held, "second");
  expect(names()).toEqual(["second", "mine"]);
  takeBack(strategy([{ ...call, close: 130 }]));
  expect(names()).toEqual(["second", "mine"]);
  takeBack(held);
  expect(names()).toEqual(["mine"]);
});
