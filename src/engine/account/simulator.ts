import { type Amount, amount, type Calculation, dec, difference, given } from "../core/index.ts";
import type { Contract } from "../instruments/index.ts";
import type { Margin } from "../margin/index.ts";
import { type Rulebook, rulesOf } from "../rules/index.ts";
import { type Leg, modelPremium, type Strategy } from "../strategies/index.ts";
import { netted } from "./limits.ts";
import { listingOf } from "./listing.ts";
import type { Market, MarketDay } from "./market-days.ts";
import type { AccountRun } from "./run.ts";
import { type AccountState, accountMargin, equityOf } from "./state.ts";
import type { AccountEvent, AccountParty, AccountReason, AccountStep, AccountTransfer } from "./step.ts";

/** The run's assumptions and one moment's market, in the form that prices and fees are asked in. */
export function strategyAt(run: AccountRun, { pricedOn, price }: Market, legs: Leg[] = []): Strategy {
  const { rulebook, volatility, rate, fees, feeRates } = run;
  const underlying = { ...run.underlying, price };
  return {
    kind: "strategy",
    version: 1,
    rulebook,
    date: pricedOn,
    underlying,
    volatility,
    rate,
    fees,
    feeRates,
    legs,
  };
}

/** An option's close. No market prints one here, so it is the model's. */
export function simulatedClose(run: AccountRun, market: Market, contract: Contract): Amount {
  const volatility = listingOf(market.board, contract)?.volatility?.[contract.type];
  return modelPremium(strategyAt(run, market), { ...contract, volatility });
}

/** The ledger while a run is worked out. What the account holds changes only by a transfer. */
export class Simulator {
  readonly run: AccountRun;
  readonly rules: Rulebook;
  readonly steps: AccountStep[] = [];
  balances: AccountState;
  day: number;
  today: MarketDay;
  /** Today's, except between a corporate action and the close that follows it. */
  market: Market;
  private transfers: AccountTransfer[] = [];
  private gains: Calculation[] = [];
  private margined?: { of: AccountState; margin: Margin };

  constructor(run: AccountRun, day: number, today: MarketDay, balances: AccountState) {
    this.run = run;
    this.rules = rulesOf(run);
    this.day = day;
    this.today = today;
    this.market = today;
    this.balances = balances;
  }

  update(change: Partial<AccountState>): void {
    this.balances = { ...this.balances, ...change };
  }

  quote(contract: Contract): Amount {
    return simulatedClose(this.run, this.market, contract);
  }

  /** Margin is the costly figure, and moving money does not change it. */
  get margin(): Margin {
    const now = this.balances;
    const then = this.margined?.of;
    const inputs = ["positions", "underlying", "price", "extra"] as const;
    if (!this.margined || inputs.some((input) => then?.[input] !== now[input])) {
      this.margined = { of: now, margin: accountMargin(this.rules, now) };
    }
    return this.margined.margin;
  }

  /** A negative amount goes the other way, and nothing is written for zero. */
  move(
    from: AccountParty,
    to: AccountParty,
    asset: AccountTransfer["asset"],
    term: Calculation,
    reason: AccountReason,
  ): void {
    if (term.value === "0") return;
    if (term.value.startsWith("-")) {
      const turned = difference(
        { key: "account.reversed", unit: term.unit },
        given("account.nothing", 0),
        term,
      );
      this.move(to, from, asset, term.terms ? turned : { ...term, value: turned.value }, reason);
      return;
    }
    this.transfers.push({ from, to, asset, amount: term, reason });
    const sign = (party: AccountParty): number => Number(to === party) - Number(from === party);
    const moved = (balance: Amount, way: number): Amount =>
      way === 0 ? balance : amount(way > 0 ? dec(balance).plus(term.value) : dec(balance).minus(term.value));
    const { cash, posted, deposited, underlying, positions } = this.balances;
    const count = sign("account") * Number(term.value);
    if (asset === "cash") {
      this.update({
        cash: moved(cash, sign("account")),
        posted: moved(posted, sign("margin")),
        deposited: moved(deposited, -sign("bank")),
      });
    } else if (asset === "underlying") {
      this.update({ underlying: underlying + count });
    } else {
      this.update({ positions: netted(positions, { ...asset, count, close: this.quote(asset) }) });
    }
  }

  pay(from: AccountParty, to: AccountParty, term: Calculation, reason: AccountReason): void {
    this.move(from, to, "cash", term, reason);
  }

  gain(term: Calculation): void {
    if (term.value !== "0") this.gains.push(term);
  }

  /** Ends a step: all that has moved since the last one belongs to it. */
  record(happening: AccountEvent): void {
    const { initial, required, minimum } = this.margin;
    if (this.balances.marginCall && dec(this.balances.posted).gte(required.value))
      this.update({ marginCall: undefined });
    const equity = equityOf(this.rules, this.balances).value;
    const after = {
      ...this.balances,
      initial: initial.value,
      required: required.value,
      minimum: minimum.value,
      equity,
      result: amount(dec(equity).minus(this.balances.deposited)),
    };
    const { day, transfers, gains } = this;
    this.steps.push({ ...happening, day, date: this.today.date, transfers, gains, after });
    this.transfers = [];
    this.gains = [];
  }
}
