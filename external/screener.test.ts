import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { underlyingBoards } from "../src/engine/market/index.ts";
import * as strategies from "../src/engine/strategies/index.ts";
import { readMarket } from "../src/formats/market/read.ts";
import { readMarketFile, screenChain } from "../src/index.ts";

const bytes = readFileSync(join(process.env.EKHTIAR_SHARED, "market", "options_2024-11-12.csv"));
const chain = await readMarketFile(bytes);
const boards = underlyingBoards((await readMarket(bytes)).contracts, chain.date);
const presetOf = (id) => strategies.PRESETS.find((preset) => preset.id === id);
const screenWith = (charged) => strategies.screener(boards, { fees: { tse: { charged }, ime: { charged } } });

test("the best covered calls with 15% protection are ضخود0133 and ضسپا1121, in the library and past the app's filters", () => {
  const rows = screenChain(chain, { strategy: "covered-call", fees: false });
  expect(rows.filter(({ protection }) => protection >= 0.15).slice(0, 2)).toMatchObject([
    { symbols: ["ضخود0133"], yearlyReturn: expect.closeTo(0.503, 3), lots: 100 },
    { symbols: ["ضسپا1121"], yearlyReturn: expect.closeTo(0.453, 3), lots: 89 },
  ]);
  const filters = strategies.startingFilters("covered-call");
  filters.bounds.cushion = { min: 0.15 };
  const shown = strategies.selectRows(
    screenWith(false)(presetOf("covered-call")),
    filters,
    strategies.bestFirst("yearlyReturn"),
  );
  expect(shown.rows.slice(0, 2).flatMap(strategies.symbolsOf)).toEqual(["ضخود0133", "ضسپا1121"]);
});

test("every covered call of the file equals the arithmetic on its own row", () => {
  const bids = Papa.parse(bytes.toString(), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data.filter((row) => row.option_type === "call" && row.bid_price > 0 && row.days_to_maturity > 0);
  const expected = bids.map(
    ({ ticker, ua_close_price: price, strike_price: strike, bid_price: bid, ...row }) => {
      const yearly = ((Math.min(price, strike) - price + bid) / (price - bid)) * (365 / row.days_to_maturity);
      return [ticker.replace(/ي/g, "ی").replace(/ك/g, "ک"), [expect.closeTo(yearly, 8), row.bid_volume]];
    },
  );
  const rows = screenChain(chain, { strategy: "covered-call", fees: false });
  expect(
    Object.fromEntries(rows.map(({ symbols, yearlyReturn, lots }) => [symbols[0], [yearlyReturn, lots]])),
  ).toEqual(Object.fromEntries(expected));
});

test.each(strategies.SCREENED_IDS)("a spread of the real rows of %s equals the builder's figures", (id) => {
  const rows = screenWith(true)(presetOf(id));
  expect(rows.length).toBeGreaterThan(40);
  for (const row of rows.filter((_, index) => index % Math.ceil(rows.length / 40) === 0)) {
    const board = boards.find((one) => one.id === row.boardId);
    const market = strategies.boardMarket(board, row.price, row.expiry, 0.3);
    const { cost, margin, capital, result } = strategies.rowWorking(
      row,
      strategies.rowStrategy(row, market, { charged: true }),
    );
    expect([row.cost, row.margin, row.capital, row.result]).toEqual(
      [cost, margin.required, capital, result].map(({ value }) => Number(value)),
    );
  }
});

test("the shares that closed at the top of the 3% band are in a queue, and those well inside it are not", () => {
  const queueOf = (name) => boards.find((board) => board.name === name).queue;
  expect(["خودرو", "خساپا", "شپنا", "ذوب", "فولاد", "سرو"].map(queueOf)).toEqual([
    "buy",
    "buy",
    "buy",
    undefined,
    undefined,
    undefined,
  ]);
});

test("for a rise in خودرو, the finder stays within the real quotes", () => {
  const board = boards.find(({ name }) => name === "خودرو");
  const strategy = strategies.emptyStrategy(strategies.boardMarket(board, board.price, "1403/09/07", 0.3), {
    charged: true,
  });
  const query = {
    ...strategies.firstQuery(strategy),
    budget: "1000000000",
    worstLoss: undefined,
    unlimitedLoss: true,
  };
  const legs = strategies
    .findStrategies(strategy, query, strategies.PRESETS)
    .rankings.flat()
    .flatMap((found) => found.legs);
  expect(legs.length).toBeGreaterThan(100);
  for (const { instrument, side, count } of legs
    .map(({ trade }) => trade)
    .filter((trade) => trade.instrument.strike)) {
    const quote = board.contracts.find((one) =>
      ["type", "strike", "expiry"].every((field) => one[field] === instrument[field]),
    );
    expect(count).toBeLessThanOrEqual(side === "long" ? quote.askSize : quote.bidSize);
  }
});
