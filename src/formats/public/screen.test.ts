import { expect, test } from "vitest";
import { readMarketFile, screenChain } from "../../index.ts";

const FILE = `ticker,name,ua_ticker,ua_close_price,days_to_maturity,contract_size,close_price,bid_price,bid_volume,ask_price,ask_volume
ضخود1001,اختیارخ خودرو-2400-1405/10/14,خودرو,2500,73,1000,480,500,40,520,9
ضخود1002,اختیارخ خودرو-3000-1405/10/14,خودرو,2500,73,1000,90,100,1,0,0
ضخود1003,اختیارخ خودرو-3500-1405/10/14,خودرو,2500,73,1000,20,0,0,25,70
طخود1001,اختیارف خودرو-2400-1405/10/14,خودرو,2500,73,1000,150,160,12,170,30
ضستا1001,اختیارخ شستا-1000-1405/10/14,شستا,1000,73,1000,150,150,7,160,3
ضستا8001,اختیارخ شستا-900-1405/08/01,شستا,1000,0,1000,100,120,7,130,3
`;
const chain = await readMarketFile(FILE);
const near = (value) => expect.closeTo(value, 9);

test("covered calls come best first over all underlyings, and none is dropped but on its expiry day", () => {
  // 73 days are a fifth of a year.
  expect(screenChain(chain, { strategy: "covered-call", fees: false })).toEqual([
    {
      underlying: "خودرو",
      symbols: ["ضخود1001"],
      yearlyReturn: near((5 * 400) / 2000),
      lots: 40,
      protection: 0.2,
    },
    {
      underlying: "شستا",
      symbols: ["ضستا1001"],
      yearlyReturn: near((5 * 150) / 850),
      lots: 7,
      protection: 0.15,
    },
    {
      underlying: "خودرو",
      symbols: ["ضخود1002"],
      yearlyReturn: near((5 * 100) / 2400),
      lots: 1,
      protection: 0.04,
    },
  ]);
});

test("fees count unless they are turned off", () => {
  // 9,280 on the shares and 515 on the call, and then 1,200 and a tax of 12,000 on delivery.
  const row = screenChain(chain, { strategy: "covered-call" }).find(
    ({ symbols }) => symbols[0] === "ضخود1001",
  );
  expect(row.yearlyReturn).toBeCloseTo((5 * (400_000 - 9795 - 13_200)) / 2_009_795, 9);
});

test("a written put is backed by cash, and a spread fills as its smaller quote does", () => {
  expect(screenChain(chain, { strategy: "short-put", fees: false })).toEqual([
    { underlying: "خودرو", symbols: ["طخود1001"], yearlyReturn: near((5 * 160) / 2240), lots: 12 },
  ]);
  expect(screenChain(chain, { strategy: "bull-call-spread", fees: false })).toEqual([
    { underlying: "خودرو", symbols: ["ضخود1001", "ضخود1002"], yearlyReturn: near((5 * -320) / 420), lots: 1 },
  ]);
});

test("a chain that was stored as JSON, or has no sizes, is screened too", () => {
  const contracts = chain.contracts.map(({ bidSize: _, ...terms }) => terms);
  const rows = screenChain(JSON.parse(JSON.stringify({ ...chain, contracts })), { strategy: "covered-call" });
  expect(rows.map(({ lots }) => lots)).toEqual([null, null, null]);
});

test.each([
  ["missing", "strategy", chain, undefined],
  ["unknown-choice", "strategy", chain, { strategy: "covered" }],
  ["unknown-choice", "strategy", chain, { strategy: "call-calendar" }],
  ["not-a-flag", "fees", chain, { strategy: "collar", fees: "no" }],
  ["missing", "date", { ...chain, date: null }, { strategy: "collar" }],
  ["missing", "contracts", { kind: "history", days: [] }, { strategy: "collar" }],
  [
    "negative",
    "contracts[0].bid",
    { ...chain, contracts: [{ ...chain.contracts[0], bid: "-1" }] },
    { strategy: "collar" },
  ],
])("%s at %s", (code, path, given, options) => {
  expect(() => screenChain(given, options)).toThrow(expect.objectContaining({ code, path }));
});
