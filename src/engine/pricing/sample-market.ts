import {
  type Amount,
  addDays,
  amount,
  type JalaliDate,
  normalDraw,
  OPTION_TYPES,
  type Random,
  seededRandom,
  yearsBetween,
} from "../core/index.ts";
import {
  adjustmentOf,
  type Contract,
  ladderIndex,
  monthCounter,
  strikesAround,
  tseSymbol,
} from "../instruments/index.ts";
import {
  type Chain,
  type MarketContract,
  monthlyExpiries,
  type SampleUnderlying,
  sampleUnderlyings,
  USUAL_RATE,
} from "../market/index.ts";
import { type Rulebook, tradingCalendar, tseRulesOn } from "../rules/index.ts";
import { europeanValue } from "./black-scholes.ts";

const SEED = 1405;
const STRIKES_EACH_SIDE = 4;
/** Short enough to show what a few days do to a yearly return. */
const SHORTEST_TERM = 4;
/** An increase of 30%, which gives strikes off the ladder and a size near 1,300. */
const CAPITAL_INCREASE = { kind: "capital-increase", close: "1300", theoretical: "1000" } as const;
/** Options price in some of the rise that a queue of buyers holds back. */
const QUEUE_PREMIUM = 0.025;

/** One underlying's day. */
interface SampleDay {
  underlying: SampleUnderlying;
  date: JalaliDate;
  previousClose: number;
  /** The price that its options are valued at. */
  spot: number;
  random: Random;
}

const inRials = (value: number): Amount => amount(Math.max(Math.round(value), 1));

/** The strike's distance from the price, in standard deviations until expiry. */
function distanceOf({ underlying, date, spot }: SampleDay, { strike, expiry }: Contract): number {
  return Math.log(Number(strike) / spot) / (underlying.volatility * Math.sqrt(yearsBetween(date, expiry)));
}

/** The model's value on a smile that leans to the low strikes. */
function valueAt(day: SampleDay, contract: Contract, spot: number, daysAgo = 0): number {
  const distance = Math.max(Math.min(distanceOf(day, contract), 2.5), -2.5);
  return europeanValue({
    type: contract.type,
    spot,
    strike: Number(contract.strike),
    years: yearsBetween(addDays(day.date, -daysAgo), contract.expiry),
    rate: USUAL_RATE,
    yield: 0,
    vol: day.underlying.volatility * (1 - 0.04 * distance + 0.07 * distance ** 2),
  });
}

type SamplePrices = Omit<
  MarketContract,
  keyof Contract | "symbol" | "underlying" | "isin" | "underlyingPrice"
>;

const NEVER_TRADED: SamplePrices = {
  close: null,
  last: null,
  bid: null,
  ask: null,
  bidSize: null,
  askSize: null,
  volume: 0,
  openInterest: 0,
  tradedToday: false,
};

/** As on a real board, trade thins out away from the price, in later months, and in puts. */
function pricesOf(day: SampleDay, contract: Contract, month: number): SamplePrices {
  const { random, spot, underlying } = day;
  const activity =
    underlying.liquidity *
    Math.exp(-0.16 * distanceOf(day, contract) ** 2) *
    0.8 ** month *
    (contract.type === "put" ? 0.75 : 1);
  const happens = (ease: number): boolean => random() < activity * ease;
  const countNear = (usual: number): number =>
    Math.ceil(usual * activity ** 2 * Math.exp(normalDraw(random)));
  if (!happens(4)) return NEVER_TRADED;

  const value = valueAt(day, contract, spot);
  const halfSpread = value * (0.006 + 0.11 * (1 - activity) ** 3) * (0.6 + 0.8 * random());
  const middle = value + 0.5 * halfSpread * (2 * random() - 1);
  const [bid, ask] = [Math.floor(middle - halfSpread), Math.floor(middle + halfSpread) + 1];
  const [hasBid, hasAsk, traded] = [bid >= 1 && happens(4), happens(3), happens(2.4)];
  // Someone leaves a tiny bid far under the value, hoping for a careless seller.
  const isLowBid = hasBid && !hasAsk && !traded;
  const quotes = {
    bid: hasBid ? inRials(isLowBid ? value / 5 : bid) : null,
    ask: hasAsk ? inRials(ask) : null,
    bidSize: hasBid ? (isLowBid || random() < 0.06 ? 1 : countNear(700)) : null,
    askSize: hasAsk ? countNear(600) : null,
    openInterest: countNear(90_000),
  };
  if (!traded) {
    const old = inRials(valueAt(day, contract, spot * Math.exp(0.08 * normalDraw(random)), 14));
    return { ...quotes, close: old, last: old, previousClose: old, volume: 0, tradedToday: false };
  }
  return {
    ...quotes,
    close: inRials(middle),
    last: inRials(random() < 0.5 ? bid : ask),
    previousClose: inRials(valueAt(day, contract, day.previousClose, 1)),
    volume: countNear(20_000),
    tradedToday: true,
  };
}

function contractsOf(rules: Rulebook, day: SampleDay, expiries: readonly JalaliDate[]): MarketContract[] {
  const { name, stem, price, trap } = day.underlying;
  const size = rules.contract.size.value;
  const underlyingDay = {
    last: price,
    previousClose: inRials(day.previousClose),
    queue: trap === "queue" ? "buy" : "none",
  } as const;
  return expiries.flatMap((expiry, month) => {
    const isAdjusted = trap === "adjusted" && month === 0;
    const listedAt = isAdjusted
      ? (Number(price) * Number(CAPITAL_INCREASE.close)) / Number(CAPITAL_INCREASE.theoretical)
      : price;
    return strikesAround(rules, listedAt, STRIKES_EACH_SIDE).flatMap((strike) =>
      OPTION_TYPES.map((type): MarketContract => {
        const terms = isAdjusted ? adjustmentOf({ strike, size }, CAPITAL_INCREASE).after : { strike, size };
        const contract = { type, ...terms, expiry };
        return {
          symbol: tseSymbol(type, stem, monthCounter(expiry, ladderIndex(rules, strike))),
          underlying: name,
          ...contract,
          isin: null,
          ...pricesOf(day, contract, month),
          underlyingPrice: price,
          underlyingDay,
        };
      }),
    );
  });
}

/** A made-up market on a date, in the form of a file that was read. One date and seed always give the same one. */
export function sampleMarket(date: JalaliDate, holidays: readonly JalaliDate[] = [], seed = SEED): Chain {
  const rules = tseRulesOn(date);
  const calendar = tradingCalendar(rules, holidays);
  const band = Number(rules.trading.dailyBand.value);
  const contracts = sampleUnderlyings().flatMap((underlying, index) => {
    const random = seededRandom(seed + index);
    const [price, inQueue] = [Number(underlying.price), underlying.trap === "queue"];
    const change = band * (inQueue ? 1 : 0.6 * (2 * random() - 1));
    const previousClose = Math.ceil(price / (1 + change));
    const day = { underlying, date, previousClose, spot: price * (inQueue ? 1 + QUEUE_PREMIUM : 1), random };
    return contractsOf(rules, day, monthlyExpiries(calendar, addDays(date, SHORTEST_TERM), underlying.week));
  });
  return { kind: "chain", date, contracts, skipped: [], otherRows: 0 };
}
