import { expect, test } from "vitest";
import { contractFigures } from "../../engine/analysis/index.ts";
import { underlyingBoards } from "../../engine/market/index.ts";
import { readExpiry } from "../documents/expiry.ts";
import { readMarket } from "./read.ts";

const row = (code, goods, strike, more = {}) => ({
  ContractCode: code,
  ContractDescription: `قرارداد اختیار معامله خرید ${goods} سررسید مرداد ماه 1405 با قیمت اعمال ${strike} ریال`,
  ...{
    TradesVolume: 0,
    TradesValue: 0,
    TodaySettlementPrice: 21_553,
    DT: "1405/05/20",
    DeliveryDate: "1405/05/28",
  },
  ...more,
});
const FUND = "واحدهای سرمایه گذاری صندوق طلای نمونه";

async function boardsOf(...rows) {
  const chain = await readMarket(new TextEncoder().encode(JSON.stringify({ rows })));
  return underlyingBoards(chain.contracts, chain.date);
}

test("a size is value ÷ volume ÷ price, and a contract that has not traded takes its neighbours'", async () => {
  // The day's average of 21,900 is not quite its settlement price.
  const [{ contracts }] = await boardsOf(
    row("JZMO05C48", FUND, "48,000", { TradesVolume: 30, TradesValue: 30 * 100 * 21_900 }),
    row("JZMO05C50", FUND, "50,000"),
  );
  expect(contracts.map(({ size, sizeAssumed }) => [size, sizeAssumed])).toEqual([
    [100, undefined],
    [100, undefined],
  ]);
});

test("fund units and bars take their own rulebooks, and without trades their usual sizes, as assumed", async () => {
  const boards = await boardsOf(row("JZMO05C48", FUND, "48,000"), row("SLMO05C350", "شمش نقره", "3,500,000"));
  expect(boards.map(({ rules, contracts: [one] }) => [rules.id, one.size, one.sizeAssumed])).toEqual([
    ["ime-funds-1405", 10, true],
    ["ime-bars-1405", 1, true],
  ]);
});

test("a fund's premium is per unit, so its row has the exchange's margin and break-even", async () => {
  const [board] = await boardsOf(row("JZMO05C48", FUND, "48,000"));
  const { margin, breakEven } = contractFigures({ ...board, price: "69988" }, board.contracts[0], 0.3);
  expect([margin.value, breakEven.value]).toEqual(["359856", "69553"]);
});

test("their expiry is refused by name", () => {
  const expiry = {
    kind: "expiry",
    version: 1,
    rulebook: "ime-funds-1405",
    underlying: { price: 1 },
    series: [],
    accounts: [],
    trades: [],
  };
  expect(() => readExpiry(expiry)).toThrow("expiry-not-modelled at rulebook");
});
