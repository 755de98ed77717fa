import type { CurrentResult } from "../analysis/index.ts";
import {
  type Amount,
  type Calculation,
  CONVENTION,
  difference,
  given,
  type JalaliDate,
  nearest,
  product,
  sideOf,
  sum,
} from "../core/index.ts";
import { explainValue, UNDERLYING } from "../instruments/index.ts";
import {
  futuresMargin,
  type Margin,
  minimumMargin,
  type PositionMargin,
  positionMargin,
} from "../margin/index.ts";
import type { MarketState } from "../market/index.ts";
import { closeOf, heldIn, isOption, type Position, subjectOf, unrealisedResult } from "../portfolio/index.ts";
import type { Rulebook } from "../rules/index.ts";
import type { Restrictions } from "./limits.ts";
import type { LimitFigures } from "./run.ts";

/** What the account holds and owes. Every other figure follows from these. */
export interface AccountState {
  /** Free money; negative when the learner owes the broker. */
  cash: Amount;
  posted: Amount;
  /** Options and the underlying. Delivered shares or futures enter at the strike, and bonus shares at no cost. */
  positions: readonly Position[];
  /** The underlying's price and each position's close, as last marked. */
  market: MarketState;
  /** All fees and tax paid so far. */
  fees: Amount;
  /** All the money that the learner has brought in. */
  deposited: Amount;
  /** The exchange's extra margin, as a fraction of the usual one. */
  extra: Amount;
  /** An open margin call. It stays open until the required margin is posted, or the broker closes out. */
  marginCall?: { since: JalaliDate; ignored: boolean };
  limits: LimitFigures;
  restrictions: Restrictions;
  /** The bound on each search for the least margin. */
  mostWork: number;
}

/** The account after a step. */
export interface AccountSnapshot extends AccountState, Margin<Amount> {
  equity: Amount;
  /** Equity less deposits. */
  result: Amount;
}

/** Shares, or futures contracts; negative when short. */
export function underlyingHeld({ positions }: AccountState): number {
  return heldIn(positions, UNDERLYING);
}

/** What a position would bring at its close; negative for a short one. */
export function positionValue(position: Position, market: MarketState, key?: string): Calculation {
  const { instrument, count } = position;
  const side = sideOf(count);
  const [usual, price] = isOption(position)
    ? [`account.${side}Value`, "account.close"]
    : ["account.sharesValue", "margin.price"];
  const label = { key: key ?? usual, subject: isOption(position) ? subjectOf(instrument, side) : undefined };
  return explainValue(label, market.rules, instrument, given(price, closeOf(position, market)), count);
}

export function sharesValue(key: string, rules: Rulebook, price: Amount, count: number): Calculation {
  return explainValue(key, rules, UNDERLYING, given("margin.price", price), count);
}

export function optionsMargin({ positions, market, mostWork }: AccountState): PositionMargin {
  return positionMargin(positions, market, mostWork);
}

/** The options' margin, with that of any futures and the exchange's extra. */
export function accountMargin(state: AccountState, options: Margin = optionsMargin(state)): Margin {
  const { market, extra } = state;
  const futures = futuresMargin(market, underlyingHeld(state));
  if (futures.length === 0 && extra === "0") return options;

  const whole = (ofOptions: Calculation): Calculation => {
    const parts = [{ ...ofOptions, key: "account.optionsMargin" }, ...futures];
    if (extra === "0") return sum(ofOptions.key, parts);
    const usual = sum("account.usualMargin", parts);
    const added = product("account.exactExtra", [
      given({ key: "account.extraRate", unit: "ratio" }, extra),
      given(usual.key, usual.value),
    ]);
    return sum(ofOptions.key, [
      usual,
      nearest({ key: "account.extraMargin", provenance: CONVENTION }, added),
    ]);
  };
  const required = whole(options.required);
  return { initial: whole(options.initial), required, minimum: minimumMargin(market.rules, required) };
}

/** What the account is worth at the last close. Futures add nothing, since each close settles them. */
export function equityOf({ cash, posted, positions, market }: AccountState): Calculation {
  const valued = positions.filter((position) => isOption(position) || market.rules.underlying.paidInFull);
  return sum("account.equity", [
    given("account.cash", cash),
    given("account.posted", posted),
    ...valued.map((position) => positionValue(position, market)),
  ]);
}

/** The result is the equity less deposits. All of it that is not in an open position is realised, dividends too. */
export function accountResult(state: AccountState): CurrentResult {
  const total = difference("account.result", equityOf(state), given("account.deposited", state.deposited));
  const unrealised = unrealisedResult(state.positions, state.market);
  const fees = state.fees === "0" ? undefined : given("strategy.fees", state.fees);
  const gross = fees ? sum("strategy.beforeFees", [total, fees]) : total;
  return { realised: difference("position.realised", gross, unrealised), unrealised, fees, total };
}

/** What an open call asks for: enough to restore the required margin, not the minimum. */
export function calledAmount(state: AccountState): Calculation {
  return difference(
    { key: "account.called", provenance: state.market.rules.margin.callRestores },
    accountMargin(state).required,
    given("account.posted", state.posted),
  );
}

/** Free cash, seen as what is left of the equity once all that is tied up is set aside. */
export function freeCash(state: AccountState): Calculation {
  const { key, value, terms = [] } = equityOf(state);
  return difference("account.cash", given(key, value), ...terms.slice(1));
}
