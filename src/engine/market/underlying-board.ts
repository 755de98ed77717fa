import { type Amount, dec, groupedBy, type JalaliDate } from "../core/index.ts";
import { expiriesOf, isKnownFund, spellingKey } from "../instruments/index.ts";
import { type Rulebook, tradingCalendar, tseRulesOn } from "../rules/index.ts";
import { imeRulebook, type MarketContract, type Queue } from "./market-file.ts";
import { queueOf } from "./queues.ts";

/** The open contracts on one underlying, on one day. */
export interface UnderlyingBoard {
  /** Its name, unless several boards share that. */
  id: string;
  name: string;
  date: JalaliDate;
  price: Amount | null;
  fund: boolean;
  /** `name` is only the letters in its options' symbols. */
  isStem?: true;
  queue?: Queue;
  /** Its prices are made up. */
  sample?: true;
  rules: Rulebook;
  contracts: MarketContract[];
}

export const hasQuote = ({ bid, ask }: MarketContract): boolean => (bid ?? ask) !== null;
export const hasPrice = ({ close, bid, ask }: MarketContract): boolean => (close ?? bid ?? ask) !== null;

/** The last price, or else the close, against the previous close. A contract that did not trade that day has none. */
export function dayChange({ last, close, previousClose, tradedToday }: MarketContract): number | null {
  const price = last ?? close;
  return price && previousClose && tradedToday !== false
    ? dec(price).div(previousClose).minus(1).toNumber()
    : null;
}

/** For a file that names no day: the day it was saved, unless by then some of its contracts had expired. */
export function guessDate(contracts: readonly MarketContract[], savedOn: JalaliDate): JalaliDate {
  const [first = savedOn] = expiriesOf(contracts);
  if (savedOn <= first) return savedOn;
  return tradingCalendar(tseRulesOn(first)).shift(first, -1);
}

/** The busiest first. Each month of IME's futures is an underlying of its own, with its own price. */
export function underlyingBoards(contracts: readonly MarketContract[], date: JalaliDate): UnderlyingBoard[] {
  const open = contracts.filter(({ expiry, ime }) => expiry >= (ime?.date ?? date));
  const keyOf = ({ underlying, expiry, ime }: MarketContract): string =>
    [spellingKey(underlying), ime?.date, ime?.onFutures && expiry].join();
  const groups = groupedBy(open, keyOf).map((group) => ({ group, busy: group.filter(hasPrice).length }));
  const uses = new Map<string, number>();
  return groups
    .sort((a, b) => b.busy - a.busy)
    .map(({ group }) => {
      const { underlying: name, ime } = group[0];
      const use = (uses.get(name) ?? 0) + 1;
      uses.set(name, use);
      const priced = group.find(({ underlyingPrice }) => underlyingPrice !== null);
      const rules = ime ? imeRulebook(ime, name) : tseRulesOn(date);
      const queue = priced && queueOf(rules, priced);
      return {
        id: use === 1 ? name : `${name}~${use}`,
        name,
        date: ime?.date ?? date,
        price: priced?.underlyingPrice ?? null,
        fund: !ime && isKnownFund(name),
        ...(group.every(({ underlyingIsStem }) => underlyingIsStem) && { isStem: true }),
        ...(queue && { queue }),
        rules,
        contracts: group,
      };
    });
}

/** The first month that has prices and some time left, which is where most people look. */
export function busiestExpiry({ contracts, date }: UnderlyingBoard): JalaliDate {
  const live = contracts.filter((contract) => hasPrice(contract) && contract.expiry > date);
  return expiriesOf(live.length > 0 ? live : contracts)[0] ?? date;
}
