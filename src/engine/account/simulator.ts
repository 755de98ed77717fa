import { type Amount, amount, type Calculation, type Decimal, dec, negated } from "../core/index.ts";
import {
  type Contract,
  type Instrument,
  type InstrumentId,
  instrumentId,
  isContract,
  quantityTerms,
} from "../instruments/index.ts";
import { Ledger } from "../ledger/index.ts";
import type { Margin } from "../margin/index.ts";
import type { Mark } from "../market/index.ts";
import { applyTrade, isOption, type Position, type Trade } from "../portfolio/index.ts";
import type { Rulebook } from "../rules/index.ts";
import { type BoardPrices, ownPricing, simulatedClose } from "./listing.ts";
import type { MarketDay } from "./market-days.ts";
import type { AccountRun } from "./run.ts";
import { type AccountState, accountMargin, equityOf } from "./state.ts";
import type { AccountEvent, AccountParty, AccountReason, AccountStep, AccountTransfer } from "./step.ts";

/** The working state of a simulation. What the account holds changes only by a transfer. */
export class Simulator {
  readonly run: AccountRun;
  readonly rules: Rulebook;
  readonly steps: AccountStep[] = [];
  state: AccountState;
  day: number;
  today: MarketDay;
  /** Today's, except between a corporate action and the close that follows it. */
  prices: BoardPrices;
  private readonly ledger = new Ledger<AccountParty>();
  private transfers: AccountTransfer[] = [];
  private gains: Calculation[] = [];
  private margined?: { of: AccountState; margin: Margin };

  constructor(run: AccountRun, day: number, today: MarketDay, state: AccountState) {
    this.run = run;
    this.rules = run.market.rules;
    this.day = day;
    this.today = today;
    this.prices = today;
    this.state = state;
    this.ledger.of("account").cash = dec(state.cash);
    this.ledger.of("margin").cash = dec(state.posted);
    this.ledger.of("bank").cash = dec(state.deposited).neg();
    this.ledger.of("broker").cash = dec(state.fees);
  }

  update(change: Partial<AccountState>): void {
    this.state = { ...this.state, ...change };
  }

  quote(instrument: Instrument): Amount {
    return isContract(instrument) ? simulatedClose(this.run, this.prices, instrument) : this.prices.price;
  }

  /** Marks the positions to these prices. */
  markTo(prices: BoardPrices): void {
    this.prices = prices;
    const marks: Partial<Record<InstrumentId, Mark>> = {};
    for (const { instrument } of this.state.positions.filter(isOption)) {
      marks[instrumentId(instrument)] = {
        close: this.quote(instrument),
        volatility: ownPricing(prices.board, instrument)?.volatility,
      };
    }
    this.update({ market: { ...this.run.market, date: this.today.date, price: prices.price, marks } });
  }

  /** Cached, since margin is the costly figure and moving money does not change it. */
  get margin(): Margin {
    const now = this.state;
    const then = this.margined?.of;
    if (
      !this.margined ||
      (["positions", "market", "extra"] as const).some((input) => then?.[input] !== now[input])
    ) {
      this.margined = { of: now, margin: accountMargin(now) };
    }
    return this.margined.margin;
  }

  private post(transfer: AccountTransfer): void {
    this.transfers.push(transfer);
    this.ledger.post(transfer);
  }

  /** A negative amount goes the other way, and nothing is written for zero. */
  pay(from: AccountParty, to: AccountParty, working: Calculation, reason: AccountReason): void {
    if (working.value === "0") return;
    if (working.value.startsWith("-")) {
      const turned = negated("account.reversed", working);
      this.pay(to, from, working.terms ? turned : { ...working, value: turned.value }, reason);
      return;
    }
    this.post({ from, to, asset: "cash", amount: working.value, reason, working });
    const cashOf = (party: AccountParty): Decimal => this.ledger.of(party).cash;
    this.update({
      cash: amount(cashOf("account")),
      posted: amount(cashOf("margin")),
      deposited: amount(cashOf("bank").neg()),
      fees: amount(cashOf("broker")),
    });
  }

  /** Moves a trade's contracts or shares, and nets it into the positions. Its money is the caller's to pay. */
  deliver(trade: Trade, reason: AccountReason, other: AccountParty = "market", working?: Calculation): void {
    const { instrument, side, count } = trade;
    const [from, to] = side === "long" ? ([other, "account"] as const) : (["account", other] as const);
    const what = isContract(instrument)
      ? ({ asset: "contracts", series: instrumentId(instrument) } as const)
      : { asset: this.rules.underlying.asset };
    this.post({
      from,
      to,
      ...what,
      amount: amount(count),
      reason,
      working: working ?? (quantityTerms(this.rules, instrument, count).pop() as Calculation),
    });
    this.update({ positions: applyTrade(this.rules, this.state.positions, trade).positions });
    if (isContract(instrument)) this.markTo(this.prices);
  }

  gain(term: Calculation): void {
    if (term.value !== "0") this.gains.push(term);
  }

  /** Ends a step: all that has moved since the last one belongs to it. */
  record(event: AccountEvent): void {
    const { initial, required, minimum } = this.margin;
    if (this.state.marginCall && dec(this.state.posted).gte(required.value))
      this.update({ marginCall: undefined });
    const equity = equityOf(this.state).value;
    const after = {
      ...this.state,
      initial: initial.value,
      required: required.value,
      minimum: minimum.value,
      equity,
      result: amount(dec(equity).minus(this.state.deposited)),
    };
    this.steps.push({
      ...event,
      day: this.day,
      date: this.today.date,
      transfers: this.transfers,
      explanation: this.gains,
      after,
    });
    this.transfers = [];
    this.gains = [];
  }
}

/** The options held in the front month. */
export function expiring({ run, state }: Simulator): Position<Contract>[] {
  return state.positions.filter(isOption).filter(({ instrument }) => instrument.expiry === run.expiry);
}
