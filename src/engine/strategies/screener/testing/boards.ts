import { underlyingBoards } from "../../../market/index.ts";
import { PRESETS } from "../../catalogue/presets.ts";
import { screener } from "../screen.ts";

export const DATE = "1405/09/01";
/** 30 and 90 days on. */
export const [NEAR, FAR] = ["1405/10/01", "1405/12/01"];

/** A contract as a reader gives it: on خودرو at 2,450, traded that day, unless `more` says otherwise. */
export function contract(type, strike, bid, ask, more = {}) {
  const { underlying = "خودرو", expiry = NEAR } = more;
  return {
    symbol: [underlying, type, strike, expiry === NEAR ? "near" : expiry === FAR ? "far" : "other"].join("-"),
    ...{ underlying, type, strike: String(strike), size: 1000, expiry, underlyingPrice: "2450" },
    ...{
      bid: bid && String(bid),
      ask: ask && String(ask),
      close: String(bid ?? ask),
      last: null,
      isin: null,
    },
    ...{
      bidSize: bid && 10 + (bid % 37),
      askSize: ask && 10 + (ask % 41),
      volume: 5,
      openInterest: 50,
      tradedToday: true,
    },
    ...more,
  };
}

const fund = { underlying: "اهرم", underlyingPrice: "3000" };
const adjusted = { expiry: FAR, size: 1354 };

/** Two underlyings, one a fund, with two sizes in one month, missing quotes and sizes, and a month that ends today. */
export const SMALL_MARKET = [
  contract("call", 2200, 318, 331),
  contract("put", 2200, 14, 19, { tradedToday: false }),
  contract("call", 2400, 178, 185, { close: "150" }),
  contract("put", 2400, 72, 77),
  contract("call", 2600, 95, 99, { bidSize: 1 }),
  contract("put", 2600, 181, null),
  contract("call", 2800, null, 48),
  contract("put", 2800, 330, 362, { close: null, askSize: null }),
  contract("call", 2400, 340, 365, { expiry: FAR }),
  contract("put", 2400, 118, 131, { expiry: FAR }),
  contract("call", 2216, 455, 490, adjusted),
  contract("put", 2216, 60, 71, adjusted),
  contract("call", 2659, 201, 222, adjusted),
  contract("put", 2659, 225, 250, adjusted),
  contract("call", 2400, 50, 52, { expiry: DATE }),
  contract("put", 2400, 1, 2, { expiry: DATE }),
  contract("call", 2800, 345, 350, fund),
  contract("put", 2800, 80, 84, fund),
  contract("call", 3000, 230, 236, fund),
  contract("put", 3000, 150, 161, fund),
  contract("call", 3250, 120, 125, fund),
  contract("put", 3250, 290, 305, fund),
];

export function rowsOf(contracts, id, { fees: charged = true, atClose = false } = {}) {
  const screen = screener(underlyingBoards(contracts, DATE), {
    fees: { tse: { charged }, ime: { charged } },
    atClose,
  });
  return screen(PRESETS.find((preset) => preset.id === id));
}
