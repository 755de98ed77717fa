import { expect, test } from "vitest";
import { readStrategy, writeStrategy } from "../../../formats/documents/strategy.ts";
import { analyze } from "../../analysis/index.ts";
import { listingOn, tradeCautions, underlyingBoards } from "../../market/index.ts";
import { sampleMarket } from "../../pricing/index.ts";
import { NO_FEES } from "../../rules/index.ts";
import { boardMarket, withPicks } from "../board-strategy.ts";
import { PRESETS } from "../catalogue/presets.ts";
import { withCount, withTypedPrice } from "../edits.ts";
import { withToday } from "../holding.ts";
import { contract, DATE, NEAR } from "../screener/testing/boards.ts";
import { emptyStrategy, withLegs } from "../strategy.ts";
import { findStrategies } from "./find.ts";
import { firstQuery } from "./query.ts";

/** As the builder has it, after a trip through its document. */
function strategyOn(contracts) {
  const [board] = underlyingBoards(contracts, DATE);
  return readStrategy(writeStrategy(emptyStrategy(boardMarket(board, board.price, NEAR, 0.3), NO_FEES)));
}

const QUERY = { low: "2800", high: "2800", on: NEAR, budget: "1000000000" };
const presets = (...ids) => PRESETS.filter(({ id }) => ids.includes(id));
const find = (contracts, ids, more) =>
  findStrategies(strategyOn(contracts), { ...QUERY, ...more }, presets(...ids)).rankings[4];
const tradesOf = ({ legs }) => legs.map(({ trade }) => [Number(trade.instrument.strike), trade.count]);

test("a naked call comes only when asked for, and then for the one contract that is bid", () => {
  const board = [contract("call", 3000, 90, 95, { bidSize: 1 })];
  expect(find(board, ["short-call"])).toEqual([]);
  expect(find(board, ["short-call"], { unlimitedLoss: true, worstLoss: "1000000" })).toEqual([]);
  const [found] = find(board, ["short-call"], { unlimitedLoss: true });
  expect([tradesOf(found), found.limitedByQuotes]).toEqual([[[3000, 1]], true]);
});

test("a leg that a lot takes twice needs twice the size", () => {
  const wings = [
    contract("call", 2600, 95, 99, { askSize: 50 }),
    contract("call", 3000, 10, 12, { askSize: 50 }),
  ];
  const butterflies = (bidSize) =>
    find([...wings, contract("call", 2800, 40, 44, { bidSize })], ["long-call-butterfly"]).map(tradesOf);
  expect(butterflies(7)).toEqual([
    [
      [2600, 3],
      [2800, 6],
      [3000, 3],
    ],
  ]);
  expect(butterflies(1)).toEqual([]);
});

test("the budget sets the count where the quote is larger, or its size unknown", () => {
  for (const askSize of [500, null]) {
    const [found] = find([contract("call", 2600, 95, 100, { askSize })], ["long-call"], {
      budget: "1000000",
    });
    expect([tradesOf(found), found.limitedByQuotes]).toEqual([[[2600, 10]], false]);
  }
});

test.each([
  ["one-sided", { bid: null }],
  ["untraded", { tradedToday: false }],
  ["close", { ask: null, close: "5" }],
])("a %s price never ranks above a sound one, however good it looks", (doubt, flaw) => {
  const [bargain, sound] = [contract("call", 2600, 4, 5, flaw), contract("call", 2400, 178, 185)];
  const put = contract("put", 2400, 72, 77);
  const ids = ["long-call", "short-put"];
  expect(
    find([bargain, sound, put], ids, { atClose: true })
      .map(tradesOf)
      .map(([[strike]]) => strike),
  ).toEqual([2400, 2400]);
  expect(find([bargain, put], ids, { atClose: true }).map((one) => [one.id, one.doubt])).toEqual([
    ["short-put", undefined],
    ["long-call", doubt],
  ]);
});

test("on busy and thin boards of the sample market, each result can be filled, has a limited loss and follows the sound ones", () => {
  const boards = underlyingBoards(sampleMarket(DATE).contracts, DATE);
  let doubted = 0;
  for (const board of [boards[0], boards[5], boards[11]]) {
    const strategy = strategyOn(board.contracts);
    const query = { ...firstQuery(strategy), budget: "100000000000", worstLoss: undefined };
    for (const ranking of findStrategies(strategy, query, PRESETS).rankings) {
      const isSound = ranking.map(({ legs }) => {
        const { book, market } = withLegs(strategy, legs);
        expect(analyze(book, market).maxLoss.unlimited).toBe(false);
        return legs
          .map(({ trade: { instrument, side, count } }) => {
            if (instrument.type === "underlying") return !board.queue;
            const { bid, ask, bidSize, askSize, tradedToday } = board.contracts.find(
              ({ symbol }) => symbol === listingOn(market, instrument).symbol,
            );
            expect(count).toBeLessThanOrEqual(side === "long" ? askSize : bidSize);
            return Boolean(bid && ask && tradedToday);
          })
          .every(Boolean);
      });
      expect(isSound).toEqual([...isSound].sort().reverse());
      doubted += isSound.filter((sound) => !sound).length;
    }
  }
  expect(doubted).toBeGreaterThan(10);
}, 60_000);

test("a board's warnings follow its legs into the builder", () => {
  const call = contract("call", 2400, 178, 185, {
    bidSize: 3,
    sizeAssumed: true,
    underlyingDay: { queue: "buy" },
  });
  const cautionsOf = ({ book, market }) => book.trades.map((trade) => tradeCautions(market, trade));
  const written = withPicks(strategyOn([call]), new Map([[call, -3]]));
  expect(cautionsOf(written)).toEqual([["assumed-size"]]);
  expect(cautionsOf(withCount(written, 0, 4))).toEqual([["past-quote", "assumed-size"]]);
  expect(cautionsOf(withTypedPrice(withCount(written, 0, 4), 0, "170"))).toEqual([["assumed-size"]]);

  const covered = withLegs(written, find([call], ["covered-call"])[0].legs);
  expect(cautionsOf(covered)).toEqual([["buy-queue"], ["assumed-size"]]);
  // On another day the quotes and the queue are gone, and the size is still only assumed.
  expect(cautionsOf(withToday(covered, { date: "1405/09/05" }))).toEqual([[], ["assumed-size"]]);
});
