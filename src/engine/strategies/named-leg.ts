import { addDays, InputError, type JalaliDate } from "../core/index.ts";
import { expiriesOf, fullName, type OptionTerms, spellingKey } from "../instruments/index.ts";
import { BUILT_IN_BOARDS, type MarketState, MONTH_DAYS, practiceMarket } from "../market/index.ts";
import { quoteTrade } from "./quoted-trades.ts";
import { chainOf, type Strategy, withAddedLegs } from "./strategy.ts";

/** What a contract's name tells. Only IME's symbols leave the underlying out. The strike is in rials. */
export interface NamedContract extends OptionTerms {
  underlying?: string;
  expiry?: JalaliDate;
}

function listedOn(strategy: Strategy, { type, strike, expiry }: NamedContract) {
  return chainOf(strategy).contracts.find(
    (listed) =>
      listed.type === type && listed.strike === strike && listed.expiry === (expiry ?? listed.expiry),
  );
}

function belongsTo(market: MarketState, named: NamedContract): boolean {
  const own = market.underlying.name;
  if (named.expiry && named.expiry < market.date) return false;
  if (!named.underlying) return market.rules.suggested.goods === "saffron";
  if (spellingKey(fullName(named.underlying)) === spellingKey(own)) return true;
  return own !== "" && named.underlying.endsWith(` ${own}`);
}

function marketFor(named: NamedContract, { volatility, rate }: MarketState, today?: JalaliDate): MarketState {
  const builtIn = BUILT_IN_BOARDS.find(
    ({ market, contracts }) =>
      belongsTo(market, named) && (!named.expiry || expiriesOf(contracts).includes(named.expiry)),
  );
  if (builtIn) return builtIn.market;
  const { underlying: name = "", strike: price, expiry } = named;
  if (!expiry) throw new InputError("contract-of-another-board");
  const date = today && today <= expiry ? today : addDays(expiry, -MONTH_DAYS);
  return practiceMarket({
    underlying: { name },
    price,
    date,
    volatility,
    rate,
    board: { kind: "practice", expiry },
  });
}

/**
 * The position with one more long contract. One of another underlying cannot join it, and starts
 * afresh: on its own built-in board, or else on a practice board priced at its strike, and dated
 * `today` unless the contract has expired.
 */
export function withNamedLeg(
  strategy: Strategy,
  named: NamedContract,
  startOn: (market: MarketState) => Strategy,
  today?: JalaliDate,
): { strategy: Strategy; afresh: boolean } {
  const afresh = !belongsTo(strategy.market, named);
  const home = afresh ? startOn(marketFor(named, strategy.market, today)) : strategy;
  const contract = listedOn(home, named) ?? {
    type: named.type,
    strike: named.strike,
    size: home.market.rules.contract.size.value,
    expiry: named.expiry ?? expiriesOf(chainOf(home).contracts)[0] ?? home.market.date,
  };
  return { strategy: withAddedLegs(home, [quoteTrade(home.market, contract, "long", 1)]), afresh };
}
