import {
  type Amount,
  type Calculation,
  difference,
  given,
  type JalaliDate,
  nearest,
  product,
  sum,
} from "../core/index.ts";
import { type Contract, underlyingLot } from "../instruments/index.ts";
import {
  closeValue,
  groupsMargin,
  type Margin,
  type MarginGroup,
  type MarkedOption,
  marginGroups,
  minimumMargin,
} from "../margin/index.ts";
import { CONVENTION, type Rulebook } from "../rules/index.ts";
import type { NetPosition, Restrictions } from "./limits.ts";
import type { LimitFigures } from "./run.ts";

export interface AccountPosition extends NetPosition {
  /** The model's price at the last close, quoted as the exchange quotes it. */
  close: Amount;
}

/** What the account holds and owes. Every other figure follows from these. */
export interface AccountState {
  /** Free money; negative when the learner owes the broker. */
  cash: Amount;
  posted: Amount;
  /** Shares, or futures contracts; negative when short. */
  underlying: number;
  positions: readonly AccountPosition[];
  price: Amount;
  /** All the money that the learner has brought in. */
  deposited: Amount;
  /** The exchange's extra margin, as a fraction of the usual one. */
  extra: Amount;
  /** An open margin call. It stays open until the required margin is posted, or the broker closes out. */
  marginCall?: { since: JalaliDate; ignored: boolean };
  limits: LimitFigures;
  restrictions: Restrictions;
}

/** The account after a step. */
export interface AccountSnapshot extends AccountState, Margin<Amount> {
  equity: Amount;
  /** Equity less deposits. */
  result: Amount;
}

export function contractOf({ type, strike, size, expiry }: Contract): Contract {
  return { type, strike, size, expiry };
}

export function groupsOf(
  rules: Rulebook,
  { positions, underlying }: AccountState,
): MarginGroup<MarkedOption>[] {
  const legs = positions.map(
    (held): MarkedOption => ({
      ...held,
      side: held.count > 0 ? "long" : "short",
      count: Math.abs(held.count),
    }),
  );
  return marginGroups(rules, legs, underlying);
}

/** What a position would bring at its close; negative for a written one. */
export function positionValue(rules: Rulebook, held: AccountPosition, key?: string): Calculation {
  const side = held.count > 0 ? "long" : "short";
  return product(
    { key: key ?? `account.${side}Value`, subject: { type: held.type, side, strike: held.strike } },
    [closeValue(rules, held), given({ key: "account.netCount", unit: "contracts" }, held.count)],
  );
}

/** The factors that turn a price into the value of `count` shares or futures contracts. */
export function underlyingUnits(rules: Rulebook, count: number): Calculation[] {
  if (rules.underlying === "shares") return [given({ key: "account.shares", unit: "shares" }, count)];
  return [
    given({ key: "margin.size", unit: "units" }, underlyingLot(rules)),
    given({ key: "account.futures", unit: "contracts" }, count),
  ];
}

/** The margin of `count` futures contracts; none under a rulebook without futures. */
export function futuresMargin(rules: Rulebook, price: Amount, count: number): Calculation[] {
  const provenance = rules.margin.futures;
  if (!provenance || count === 0) return [];
  return [
    product({ key: "account.futuresMargin", provenance }, [
      given({ key: "account.futuresShare", unit: "ratio", provenance }, provenance.value),
      given("margin.price", price),
      ...underlyingUnits(rules, Math.abs(count)),
    ]),
  ];
}

/** The options' margin, with that of any futures and the exchange's extra. */
export function accountMargin(rules: Rulebook, balances: AccountState): Margin {
  const { price, underlying, extra } = balances;
  const options = groupsMargin(rules, groupsOf(rules, balances), price);
  const futures = futuresMargin(rules, price, underlying);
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
  return { initial: whole(options.initial), required, minimum: minimumMargin(rules, required) };
}

/** What the account is worth at the last close. Futures add nothing, since each close settles them. */
export function equityOf(
  rules: Rulebook,
  { cash, posted, underlying, positions, price }: AccountState,
): Calculation {
  const shares =
    rules.underlying === "shares" && underlying !== 0
      ? [
          product("account.sharesValue", [
            given("margin.price", price),
            ...underlyingUnits(rules, underlying),
          ]),
        ]
      : [];
  return sum("account.equity", [
    given("account.cash", cash),
    given("account.posted", posted),
    ...shares,
    ...positions.map((held) => positionValue(rules, held)),
  ]);
}

export function resultOf(rules: Rulebook, balances: AccountState): Calculation {
  return difference(
    "account.result",
    equityOf(rules, balances),
    given("account.deposited", balances.deposited),
  );
}

/** What an open call asks for: enough to restore the required margin, not the minimum. */
export function calledAmount(rules: Rulebook, balances: AccountState): Calculation {
  return difference(
    { key: "account.called", provenance: rules.margin.callRestores },
    accountMargin(rules, balances).required,
    given("account.posted", balances.posted),
  );
}

/** Free cash, seen as what is left of the equity once all that is tied up is set aside. */
export function freeCash(rules: Rulebook, balances: AccountState): Calculation {
  const { key, value, terms = [] } = equityOf(rules, balances);
  return difference("account.cash", given(key, value), ...terms.slice(1));
}
