import { inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyze, currentResult, dayCurve } from "../../engine/analysis/index.ts";
import { bookMargin } from "../../engine/margin/index.ts";
import { listingOn, tradeCautions } from "../../engine/market/index.ts";
import {
  newLeg,
  quoteTrade,
  strikeStops,
  withLegs,
  withTerms,
  withTypedPrice,
} from "../../engine/strategies/index.ts";
import { FILES } from "../../testing/frozen/documents.ts";
import frozen from "../../testing/frozen/short-links.json";
import { unpackDocument } from "./link.ts";
import { readPositionExpiry } from "./position-expiry.ts";
import { readShort } from "./read-short.ts";
import { packForSharing } from "./shared-link.ts";
import { readStrategy, writeStrategy } from "./strategy.ts";
import { writeShort } from "./write-short.ts";

/** A site's address of 60 characters, and `#/build?d=`. */
const TAKEN = 70;
const MONTHS = ["1404/01/27", "1404/02/31", "1404/03/28", "1404/04/25", "1404/05/29"];

/** As large as the busiest real board, with invented prices. Its last month has been adjusted. */
const CONTRACTS = ["call", "put"].flatMap((type) =>
  MONTHS.flatMap((expiry, month) =>
    Array.from({ length: 14 }, (_, rung) => {
      const strike = 12_000 + 2000 * rung - (month === 4 ? 317 : 0);
      const inside = Math.max(type === "call" ? 25_330 - strike : strike - 25_330, 0);
      const close = inside + 431 * (month + 1) + 7 * rung;
      return {
        type,
        strike: String(strike),
        size: month === 4 ? 1013 : 1000,
        expiry,
        symbol: `${type === "call" ? "ض" : "ط"}هرم${month + 1}0${10 + rung}`,
        ...(rung !== 13 && { close: String(close), ask: String(close + 23) }),
        ...(rung < 11 && { bid: String(close - 19) }),
      };
    }),
  ),
);

const EMPTY = readStrategy({
  kind: "strategy",
  version: 1,
  rulebook: "tse-1403",
  date: "1404/01/16",
  underlying: { name: "اهرم", price: "25330", fund: true },
  volatility: 0.612,
  fees: true,
  board: { kind: "market", contracts: CONTRACTS },
  legs: [],
});

const named = (symbol) => CONTRACTS.find((contract) => contract.symbol === symbol);
const holding = (picks) =>
  withLegs(
    EMPTY,
    picks.map(([instrument, side, count]) => quoteTrade(EMPTY.market, instrument, side, count)),
  );
const opened = (link) => (link.startsWith("v1") ? readShort(link) : unpackDocument(link));
const linkOf = (strategy) => packForSharing(writeStrategy(strategy), TAKEN);
const received = (strategy) => readStrategy(opened(linkOf(strategy)));

const SPREAD = holding([
  [named("ضهرم2016"), "long", 10],
  [named("ضهرم2018"), "short", 10],
]);

function figuresOf({ book, market }) {
  return {
    analysis: JSON.stringify(analyze(book, market)),
    margin: JSON.stringify(bookMargin(book, market)),
    result: JSON.stringify(currentResult(book, market)),
    today: dayCurve(book, market, { on: market.date, shift: 0 })(24_000),
    listings: book.trades.map(({ instrument }) => listingOn(market, instrument)),
    cautions: book.trades.map((trade) => tradeCautions(market, trade)),
  };
}

const anyPosition = (minLength, maxLength) =>
  fc
    .record({
      picks: fc.array(
        fc.tuple(
          fc.oneof(
            { weight: 9, arbitrary: fc.constantFrom(...CONTRACTS) },
            fc.constant({ type: "underlying" }),
          ),
          fc.constantFrom("long", "short"),
          fc.integer({ min: 1, max: 100_000 }),
        ),
        { minLength, maxLength },
      ),
      paid: fc.option(fc.integer({ min: 1, max: 99_999 })),
      extras: fc.record(
        {
          carried: fc.constant({ realised: "-1234567.5", fees: "8123.25" }),
          postedMargin: fc.constant("250000000"),
          fees: fc.constant({ charged: true, rates: { optionTrade: "0.0005", exercise: "0.00045" } }),
        },
        { requiredKeys: [] },
      ),
    })
    .map(({ picks, paid, extras }) => {
      const quoted = holding(picks);
      const { book, market } = paid && picks.length > 0 ? withTypedPrice(quoted, 0, String(paid)) : quoted;
      return readStrategy(writeStrategy({ book: { ...book, ...extras }, market }));
    });

describe("a position from a large board", () => {
  test("of two legs is shared in at most 400 characters, all letters and digits", () => {
    fc.assert(
      fc.property(anyPosition(0, 2), (strategy) => {
        expect(linkOf(strategy)).toMatch(/^[A-Za-z0-9]{1,330}$/);
      }),
      { seed: 14, numRuns: 100 },
    );
  });

  test("opens to the same figures and symbols, and every contract that it carries is as the board had it", () => {
    fc.assert(
      fc.property(anyPosition(1, 6), (strategy) => {
        const copy = received(strategy);
        expect(copy.book).toEqual(strategy.book);
        expect(figuresOf(copy)).toEqual(figuresOf(strategy));
        expect(CONTRACTS).toEqual(expect.arrayContaining(copy.market.board.contracts));
        expect(copy.market.board.excerpt).toBe(true);
      }),
      { seed: 14, numRuns: 60 },
    );
  });

  test("of 24 legs keeps them all", () => {
    const many = holding(CONTRACTS.slice(50, 74).map((contract) => [contract, "long", 3]));
    expect(figuresOf(received(many))).toEqual(figuresOf(many));
  });

  test("can be moved to the next strikes and months, at the board's prices", () => {
    const copy = received(SPREAD);
    const priceAfter = (terms) => withTerms(copy, 0, terms).book.trades[0];
    expect(strikeStops(copy, [0])).toEqual(expect.arrayContaining(["22000", "24000", "26000", "30000"]));
    // 3,330 in the money, 2 × 431 + 5 × 7 of time value, and 23 to the ask.
    expect(priceAfter({ strike: "22000" })).toMatchObject({ price: "4250", priceSource: "ask" });
    // 1,330 + 3 × 431 + 6 × 7 + 23.
    expect(priceAfter({ expiry: "1404/03/28" })).toMatchObject({ price: "2688", priceSource: "ask" });
    expect(priceAfter({ strike: "12000", expiry: "1404/04/25" }).priceSource).toBe("model");
  });

  test("takes a put, though it holds only calls", () => {
    // At the money in the same month: 670 + 2 × 431 + 7 × 7 + 23.
    expect(newLeg(received(SPREAD), "put").trade).toMatchObject({ price: "1604", priceSource: "ask" });
  });

  test("is as short at its expiry", () => {
    const run = { ...FILES["position-expiry.v1"], choices: [], strategy: writeStrategy(SPREAD) };
    const link = packForSharing(run, TAKEN);
    const { strategy, ...rest } = readPositionExpiry(readShort(link));
    expect(link.length).toBeLessThanOrEqual(330);
    expect(rest).toMatchObject({ price: run.price, unfunded: run.unfunded });
    expect(figuresOf(strategy)).toEqual(figuresOf(SPREAD));
  });
});

test("a small board goes whole, and is not called an excerpt", () => {
  const board = { kind: "market", contracts: CONTRACTS.slice(19, 24) };
  const document = { ...writeStrategy(SPREAD), board };
  expect(opened(packForSharing(document, TAKEN))).toEqual(document);
});

test.each(["strategy-saffron.v1", "account.v2", "expiry.v1"])("%s keeps the packed form", (name) => {
  const link = packForSharing(FILES[name], 0);
  expect(JSON.parse(inflateRawSync(Buffer.from(link, "base64url")))).toEqual(FILES[name]);
});

describe("the short form", () => {
  test("reads as it is specified", () => {
    // Layout 0. Changed fields 8 (the date) + 128 (the legs) = 136 = 12 + 4 × 31: "h4".
    // 14040116 = 30 + 31 × (27 + 31 × (8 + 31 × (6 + 31 × 15))): "zwdbF". No legs: "1".
    const body = "0h4zwdbF1";
    const digits = [0, 43, 4, 61, 58, 39, 37, 15, 1];
    const sum = digits.reduce((total, digit) => (total * 62 + digit) % 29_789, 1);
    const alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    const check = [31 + (sum % 31), 31 + (Math.floor(sum / 31) % 31), Math.floor(sum / 961)];
    expect(readShort(`v1${check.map((digit) => alphabet[digit]).join("")}${body}`)).toEqual({
      kind: "strategy",
      version: 1,
      rulebook: "tse-1405",
      date: "1404/01/16",
      legs: [],
      rate: 0.3,
      fees: true,
    });
  });

  test.each(frozen)("still opens the released link $link", ({ link, holds, document = FILES[holds] }) => {
    expect(readShort(link.split("d=")[1])).toEqual(document);
  });

  test("still opens the released link to a board with sizes, a queue and made-up prices", () => {
    const link =
      "v1drE0V8ccpbF415Wp1TKw2w2xd220V5qn1130VX118ep15k2w2do1033k8f8m8Xe21bgpbFgW1z2uc11hW418fp14k2w2do1033z30f4204221222N25f83";
    expect(readShort(link)).toEqual(FILES["strategy-quotes.v1"]);
  });

  test.each(Object.keys(FILES).filter((name) => /^(strategy|position-expiry)/.test(name)))(
    "holds every field of %s",
    (name) => expect(readShort(writeShort(FILES[name]))).toEqual(FILES[name]),
  );

  test("holds any name and any number", () => {
    fc.assert(
      fc.property(
        fc.string({ unit: "binary" }),
        fc.double({ min: -1, max: 5, noNaN: true }),
        (name, rate) => {
          const document = { ...FILES["strategy.v1"], underlying: { name, price: "0.05" }, rate: rate + 0 };
          expect(readShort(writeShort(document))).toEqual(document);
        },
      ),
      { seed: 14 },
    );
  });

  test("gives way to the packed form, rather than drop a field that it does not know", () => {
    const link = packForSharing({ ...writeStrategy(SPREAD), note: "تازه" }, TAKEN);
    expect(unpackDocument(link).note).toBe("تازه");
  });

  test("is called damaged wherever it is cut, changed or added to", () => {
    const link = linkOf(SPREAD);
    const spoilt = [...link].flatMap((sign, at) => [
      link.slice(0, at),
      link.slice(0, at) + link.slice(at + 1),
      ...["0", "z", "-"]
        .filter((other) => other !== sign)
        .map((other) => link.slice(0, at) + other + link.slice(at + 1)),
    ]);
    for (const text of [
      ...spoilt,
      `${link}0`,
      `${link}.`,
      `v1${"z".repeat(3990)}`,
      `v1${"z".repeat(500_000)}`,
    ])
      expect(() => readShort(text), text).toThrow("damaged");
  });

  test("is called damaged, and not misread, by a release that knows only the packed form", () => {
    expect(() => inflateRawSync(Buffer.from(linkOf(SPREAD), "base64url"))).toThrow("invalid block type");
    expect(() => unpackDocument(linkOf(SPREAD))).toThrow("damaged");
  });
});
