import fc from "fast-check";
import { expect, test } from "vitest";
import { ATTRIBUTES } from "../../embed/messages.ts";
import { readStrategy, writeStrategy } from "../../formats/documents/strategy.ts";
import { readChanges } from "./options.ts";
import { positionOn } from "./position.ts";

const month = { size: 1000, expiry: "1403/10/26", strike: "500" };
const boardAt = (ask: string, name = "ذوب") => ({
  rulebook: "tse-1403",
  date: "1403/09/26",
  underlying: { name, price: "480" },
  contracts: [
    { ...month, type: "call", ask, bid: null },
    { ...month, type: "put", ask: "46" },
  ],
});
const read = (options) => readChanges(options, {});
const faultsOf = (options) => read(options).faults.map(({ code, path }) => `${code} ${path}`);

test("only what has changed is read, and what was removed comes as undefined", () => {
  const { changes } = readChanges(
    { theme: "dark", unit: "toman", accent: null },
    { theme: "dark", accent: "#123" },
  );
  expect(changes).toStrictEqual({ unit: "toman", accent: undefined });
});

test("flags are read as HTML and as frameworks write them", () => {
  expect(read({ readonly: "", order: "" }).changes).toEqual({ readonly: true, order: "" });
  expect(read({ readonly: "true", order: "true" }).changes).toEqual({ readonly: true, order: "" });
  expect(read({ readonly: "false", order: "false" }).changes).toStrictEqual({
    readonly: false,
    order: undefined,
  });
  expect(read({ lang: "en-GB", order: "Buy" }).changes).toEqual({ lang: "en", order: "Buy" });
});

test("each bad option is named by its own path", () => {
  expect(faultsOf({ board: boardAt("-1") })).toEqual(["negative board.contracts[0].ask"]);
  expect(faultsOf({ board: { ...boardAt("33"), date: "soon" } })).toEqual(["not-a-date board.date"]);
  expect(faultsOf({ board: { ...boardAt("33"), contracts: [] } })).toEqual(["missing board.contracts"]);
  expect(faultsOf({ accent: "red", fees: { tse: { optionTrade: 2 } }, preset: "__proto__" })).toEqual([
    "not-a-colour accent",
    "fee-too-large fees.tse.optionTrade",
    "unknown-choice preset",
  ]);
});

test("any value of any option is either taken or refused by name", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...ATTRIBUTES, "fees"),
      fc.jsonValue().filter((value) => value !== null),
      (name, value) => {
        const { changes, faults } = read({ [name]: value });
        expect([...Object.keys(changes), ...faults.map(({ path }) => path.split(".")[0])]).toEqual([name]);
      },
    ),
    { numRuns: 500, examples: [["lang", { toString: 1 }]] },
  );
});

test("new prices requote the user's legs but not a typed premium; another underlying starts afresh", () => {
  const on = (board, held?) =>
    writeStrategy(positionOn(read({ board }).changes.board, undefined, held && readStrategy(held)));
  const first = on(boardAt("33"));
  const [call, put] = first.legs;
  const held = {
    ...first,
    legs: [
      { ...call, count: 7 },
      { ...put, premium: "40", priceSource: undefined },
    ],
  };
  expect(on(boardAt("35"), held).legs).toMatchObject([{ count: 7, premium: "35" }, { premium: "40" }]);
  expect(on(boardAt("35", "خودرو"), held).legs).toMatchObject([
    { count: 1, premium: "35" },
    { premium: "46" },
  ]);
});

test("new prices keep closed series and what is carried, drop what expired open, and move every close", () => {
  const leg = { type: "call", side: "long", count: 2, strike: "500", premium: "30", expiry: "1403/10/26" };
  const past = { ...leg, expiry: "1403/09/28" };
  const board = {
    ...boardAt("35"),
    date: "1403/10/01",
    contracts: [{ ...month, type: "call", close: "34" }],
  };
  const held = readStrategy({
    ...boardAt("33"),
    kind: "strategy",
    version: 2,
    board: { kind: "market", contracts: [{ ...month, type: "call", close: "31" }] },
    carried: { realised: "7000" },
    legs: [past, { ...past, side: "short" }, { ...past, type: "put" }, { ...leg, close: "31" }],
  });
  expect(writeStrategy(positionOn(read({ board }).changes.board, undefined, held))).toMatchObject({
    carried: { realised: "7000" },
    legs: [past, { ...past, side: "short" }, { ...leg, close: "34" }],
  });
});

test("a host's sizes are kept, and whatever else it had under their names is ignored as before", () => {
  const [contract] = boardAt("33").contracts;
  const sizesOf = (bidSize, askSize) => {
    const { changes, faults } = read({
      board: { ...boardAt("33"), contracts: [{ ...contract, bidSize, askSize }] },
    });
    const [listed] = changes.board.board.contracts;
    return [listed.bidSize, listed.askSize, faults];
  };
  expect(sizesOf(40, "9")).toEqual([40, 9, []]);
  expect(sizesOf(0, "1.2K")).toEqual([undefined, undefined, []]);
});
