import { expect, test } from "vitest";
import { addDays } from "../engine/core/index.ts";
import { decodeDocument } from "../formats/documents/link.ts";
import { optionBoard } from "../formats/market/testing/files.ts";
import { readSiteConfig } from "../formats/site-config.ts";
import { parseAmount, parseDate, readMarketFile } from "../index.ts";
import { FILES, READERS } from "./frozen/documents.ts";

// The figures are written out, not imported: the docs promise them, so a changed constant must fail here.

const edited = (name) => (fields) => READERS[FILES[name].kind]({ ...FILES[name], ...fields });
const [strategy, expiry, positionExpiry, account, saves, assignment, progress, result] = [
  ...["strategy-saffron", "expiry-saffron", "position-expiry", "account"],
  ...["saves", "assignment", "progress", "result"],
].map((name) => edited(`${name}.v1`));

const many = (count, item) => Array(count).fill(item);
const numbered = (count, item = {}) => Array.from({ length: count }, (_, id) => ({ ...item, id: `${id}` }));
const [leg] = FILES["strategy-saffron.v1"].legs;
const [series] = FILES["expiry-saffron.v1"].series;
const [trade] = FILES["expiry-saffron.v1"].trades;
const [sitting] = FILES["progress.v1"].sittings;
const [position] = FILES["assignment.v1"].examples;
const unopened = { trades: [], requests: [] };
const example = (fields) =>
  assignment({ examples: [{ document: { ...FILES["expiry-saffron.v1"], allocation: "time", ...fields } }] });

const FIRST = "1403/10/15";
/** A run that waits on its first day. */
const run = (fields) =>
  account({
    holdings: [],
    events: [],
    actions: [],
    path: { kind: "story", story: "calm" },
    day: 0,
    ...fields,
  });
const increase = (ratio) => ({
  kind: "capital-increase",
  date: "1403/10/17",
  increase: ratio,
  theoretical: 5,
});

/** The most that passes, the refusal of one more, and what to try with so many. */
const LIMITS = {
  "a strategy's legs": [24, "too-many-legs at legs", (n) => strategy({ legs: many(n, leg) })],
  "a count": [1e9, "count-too-large at legs[0].count", (count) => strategy({ legs: [{ ...leg, count }] })],
  "an amount": [1e15, "amount-too-large at underlying.price", (price) => strategy({ underlying: { price } })],
  "a name's characters": [
    200,
    "text-too-long at underlying.name",
    (n) => strategy({ underlying: { price: 1, name: "ز".repeat(n) } }),
  ],
  "a term's days": [
    3653,
    "term-too-long at legs[0].expiry",
    (n) => strategy({ date: addDays(leg.expiry, -n) }),
  ],
  "a year": [1500, "date-out-of-range at date", (year) => strategy({ date: `${year}/01/01`, legs: [] })],
  "years before 1400": [
    100,
    "date-out-of-range at date",
    (n) => strategy({ date: `${1400 - n}/12/29`, legs: [] }),
  ],
  "volatility in percent": [
    1000,
    "volatility-too-large at volatility",
    (n) => strategy({ volatility: n / 100 }),
  ],
  "a rate in percent": [500, "rate-out-of-range at rate", (n) => strategy({ rate: n / 100 })],
  "a negative rate in percent": [100, "rate-out-of-range at rate", (n) => strategy({ rate: -n / 100 })],
  "a fee in percent": [
    100,
    "fee-too-large at feeRates.exercise",
    (n) => strategy({ feeRates: { exercise: n / 100 } }),
  ],
  "a board's contracts": [
    2000,
    "board-too-large at board.contracts",
    (n) => strategy({ board: { kind: "market", contracts: many(n, leg) } }),
  ],
  "a position's choices": [
    24,
    "too-many-legs at choices",
    (n) => positionExpiry({ choices: many(n, { series: "call-500-1000" }) }),
  ],
  saves: [
    1000,
    "too-many-saves at saves",
    (n) => saves({ saves: many(n, { name: "a", strategy: position.document }) }),
  ],

  "an expiry's accounts": [
    200_000,
    "too-many-accounts at accounts",
    (n) => expiry({ ...unopened, accounts: numbered(n) }),
  ],
  // 441,650,591 × 20,394,401 is 2^53 − 1, the last count of shares that a double holds exactly.
  "an expiry's shares under contract": [
    20_394_401,
    "too-many-units at series[0].size",
    (count) => expiry({ series: [{ ...series, size: 441_650_591 }], trades: [{ ...trade, count }] }),
  ],
  "an expiry's holidays": [366, "too-many-holidays at holidays", (n) => expiry({ holidays: many(n, FIRST) })],

  "a run's actions": [
    10_000,
    "too-many-actions at actions",
    (n) => run({ actions: many(n, { kind: "deposit", date: FIRST, amount: 1 }) }),
  ],
  "a run's days": [
    2000,
    "too-many-days at path.closes",
    (n) => {
      const closes = Array.from({ length: n }, (_, day) => ({ date: addDays(FIRST, day), close: 500 }));
      return run({ expiry: closes.at(-1).date, holidays: [], path: { kind: "closes", closes } });
    },
  ],
  "a run's events": [
    200,
    "too-many-events at events",
    (n) => run({ events: many(n, { kind: "extra-margin", date: FIRST, rate: 0 }) }),
  ],
  "a run's holdings": [
    24,
    "too-many-legs at holdings",
    (n) => run({ holdings: many(n, { type: "underlying", side: "long", count: 1, price: 500 }) }),
  ],
  "a run's holidays": [366, "too-many-holidays at holidays", (n) => run({ holidays: many(n, "1403/10/25") })],
  "a capital increase's ratio": [
    10_000,
    "increase-too-large at events[0].increase",
    (n) => run({ events: [increase(n)] }),
  ],
  "extra margin in percent": [
    1000,
    "extra-too-large at events[0].rate",
    (n) => run({ events: [{ kind: "extra-margin", date: FIRST, rate: n / 100 }] }),
  ],
  "a daily band in percent": [100, "band-too-wide at band", (n) => run({ band: n / 100 })],

  "an assignment's questions": [50, "too-many-questions at count", (count) => assignment({ count })],
  "a pass mark": [100, "score-too-large at passMark", (passMark) => assignment({ passMark })],
  "an assignment's examples": [
    10,
    "too-many-examples at examples",
    (n) => assignment({ examples: many(n, position) }),
  ],
  "an example's trades": [
    12,
    "example-too-large at examples[0].document",
    (n) => example({ trades: many(n, trade) }),
  ],
  "an example's series": [
    4,
    "example-too-large at examples[0].document",
    (n) => example({ series: [series, ...numbered(n - 1, series)] }),
  ],
  "a learner's name": [
    80,
    "text-too-long at sitting.name",
    (n) => result({ sitting: { ...sitting, name: "س".repeat(n) } }),
  ],
  "kept sittings": [30, "list-too-long at sittings", (n) => progress({ sittings: many(n, sitting) })],
  "kept mistakes": [20, "list-too-long at mistakes", (n) => progress({ mistakes: many(n, "forgot-size") })],

  "a link's characters": [
    500_000,
    "link-too-long",
    (n) =>
      decodeDocument(
        Buffer.from("{}".padEnd(Math.floor(n * 0.75)))
          .toString("base64url")
          .padEnd(n, "A"),
      ),
  ],
  "a market file's bytes": [
    50 * 2 ** 20,
    "market-too-large",
    (n) => readMarketFile(Buffer.concat([Buffer.from(optionBoard()), Buffer.alloc(n, " ")], n)),
  ],
  "a site's disclaimer": [
    2000,
    "text-too-long at disclaimer.fa",
    (n) => {
      const [fault] = readSiteConfig({ disclaimer: "آ".repeat(n) }).faults;
      if (fault) throw fault;
    },
  ],
  "typed characters": [300, "typed-too-long", (n) => parseAmount("5".padEnd(n))],
  "typed digits": [40, "too-many-digits", (n) => parseAmount("9".repeat(n))],
  "a typed year": [1500, "date-out-of-range", (year) => parseDate(`${year}/01/01`)],
};

test.each(Object.entries(LIMITS))("the limit on %s lets its edge through, and no more", async (_, limit) => {
  const [most, refusal, attempt] = limit;
  await attempt(most);
  await expect(async () => attempt(most + 1)).rejects.toMatchObject({ message: refusal });
});

// Reading millions of entries is the bench's work. Here the fault in the first one shows that the list got in.
test.each([
  ["series", 200_000],
  ["trades", 2_000_000],
  ["requests", 2_000_000],
])("the limit on an expiry's %s lets %i be read, and no more", (list, most) => {
  expect(() => expiry({ [list]: many(most, 0) })).toThrow(`wrong-shape at ${list}[0]`);
  expect(() => expiry({ [list]: many(most + 1, 0) })).toThrow(`too-many-${list} at ${list}`);
});
