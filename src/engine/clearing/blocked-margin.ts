import { type Amount, amount, type Calculation, Decimal, dec, type JalaliDate, ZERO } from "../core/index.ts";
import { contractOf, intrinsicValue, UNDERLYING, unitToQuote } from "../instruments/index.ts";
import { positionMargin } from "../margin/index.ts";
import type { MarketState } from "../market/index.ts";
import type { Position } from "../portfolio/index.ts";
import { isCharge } from "./balances.ts";
import type { ExpiryScenario } from "./scenario.ts";
import { cashDay, priceOn } from "./settlement-amounts.ts";
import { accountOf, type ClearingStep, type ClearingTransfer, signedAmount } from "./steps.ts";

/** The least margin is searched for again at each release, which is too slow for an account in more series. */
const MAX_SERIES = 24;

/** The prices and holdings from which writers' margins are worked out. They stay fixed through the expiry. */
export interface MarginInputs {
  market: MarketState;
  /** A series as an instrument, with its price where the market has no close. */
  optionOf(series: string): Pick<Position, "instrument" | "lastPrice">;
  /** What an account holds beside the expiring options, such as the shares under a covered call. */
  otherPositions(account: string): Position[];
}

/** `options`: for written options. `futures`: deposited on IME for the futures that exercise opens. */
export const MARGIN_KINDS = ["options", "futures"] as const;
export type MarginKind = (typeof MARGIN_KINDS)[number];

/** The amount that is blocked once the step at `index` is done. */
interface MarginChange {
  index: number;
  blocked: Amount;
}

/** One account's blocked margin through an expiry. A kind that it never posts has no changes. */
export interface MarginHistory extends Record<MarginKind, MarginChange[]> {
  /** The working of the options' margin at the first step. */
  opening?: Calculation;
}

/** An account's transfer, with its step. */
type Entry = ClearingTransfer & { index: number };

/** A scenario's margins go by its first day's price. Shares that an account is given cover its calls. */
export function scenarioMarginInputs(expiry: ExpiryScenario): MarginInputs {
  const { rules } = expiry;
  const price = priceOn(expiry, cashDay(expiry));
  // Margin uses the date only to tell months apart, and a scenario has one month.
  const date = expiry.date ?? ("" as JalaliDate);
  return {
    market: { rules, date, underlying: { name: "" }, price, volatility: 0, rate: 0, marks: {} },
    optionOf(id) {
      const series = expiry.series.find((one) => one.id === id) as ExpiryScenario["series"][number];
      const instrument = contractOf({ ...series, expiry: date });
      const close = series.close ?? intrinsicValue(series, price);
      return { instrument, lastPrice: amount(dec(close).times(unitToQuote(rules, instrument, 1))) };
    },
    otherPositions(account) {
      const count = expiry.accounts.find(({ id }) => id === account)?.shares;
      return count ? [{ instrument: UNDERLYING, count, cost: amount(0), lastPrice: price }] : [];
    },
  };
}

/** The step at which exercised contracts are paid for in full: the last payment before the series' next match. */
function settlementIndex(entries: readonly Entry[], match: Entry): number {
  let paid: number | undefined;
  for (const { index, series, reason, asset } of entries) {
    if (index <= match.index || series !== match.series || isCharge(reason)) continue;
    if (asset !== "contracts") paid = index;
    else if (reason === "exercise" && paid !== undefined) break;
  }
  return paid ?? match.index;
}

/** Contracts need margin until they lapse or are paid for. It never rises, as when a spread's long leg lapses first. */
function optionsMargin(
  account: string,
  entries: readonly Entry[],
  inputs: MarginInputs,
): Pick<MarginHistory, "options" | "opening"> {
  const moves = entries.filter(({ asset }) => asset === "contracts");
  if (new Set(moves.map(({ series }) => series)).size > MAX_SERIES) return { options: [] };
  const dated = moves.map((move) => ({
    ...move,
    index: move.reason === "exercise" ? settlementIndex(entries, move) : move.index,
  }));
  const others = inputs.otherPositions(account);
  const held = new Map<string, Decimal>();
  const options: MarginChange[] = [];
  let opening: Calculation | undefined;
  for (const index of [...new Set(dated.map((move) => move.index))].sort((a, b) => a - b)) {
    for (const move of dated.filter((one) => one.index === index))
      held.set(move.series, signedAmount(move).plus(held.get(move.series) ?? 0));
    const positions = [...held]
      .map(([id, count]) => ({ ...inputs.optionOf(id), count: count.trunc().toNumber(), cost: amount(0) }))
      .filter(({ count }) => count !== 0);
    const { required } = positionMargin([...positions, ...others], inputs.market);
    opening ??= required;
    const before = options[options.length - 1]?.blocked;
    if (before === undefined || dec(required.value).lt(before))
      options.push({ index, blocked: required.value });
    if (required.value === "0") break;
  }
  return options[0]?.blocked === "0" ? { options: [] } : { options, opening };
}

/** A deposit stays blocked for its future. It returns if the writer defaults, or if new futures cancel each other. */
function futuresDeposits(
  account: string,
  entries: readonly Entry[],
  steps: readonly ClearingStep[],
): MarginChange[] {
  const changes: MarginChange[] = [];
  const deposits = new Map<string | undefined, { contracts: number; each: Decimal }>();
  const entryAt = new Map(entries.map((entry) => [entry.index, entry]));
  let blocked = ZERO;
  let opened = ZERO;
  const block = (index: number, next: Decimal): void => {
    if (!next.eq(blocked)) changes.push({ index, blocked: amount(next) });
    blocked = next;
  };
  for (const [index, step] of steps.entries()) {
    const line = step.kind === "cover" && step.lines.find((one) => one.account === account);
    if (line && line.cash > 0) {
      deposits.set(step.series, { contracts: line.cash, each: dec(line.deposit).div(line.cash) });
      block(index, blocked.plus(line.deposit));
    }
    if (deposits.size === 0) continue;
    if (step.kind === "end") {
      const each = [...deposits.values()].reduce((most, one) => Decimal.max(most, one.each), ZERO);
      block(index, Decimal.min(blocked, each.times(opened.abs())));
    }
    const entry = entryAt.get(index);
    if (step.kind !== "payment" || !entry) continue;
    if (entry.reason === "futures") opened = opened.plus(signedAmount(entry));
    const deposit = deposits.get(step.series);
    if (deposit && entry.reason === "default" && entry.to === account) {
      const defaulted = Math.round((entry.units * step.contracts) / totalUnitsPaid(step));
      block(index, blocked.minus(deposit.each.times(Math.min(defaulted, deposit.contracts))));
    }
  }
  return changes;
}

function totalUnitsPaid({ transfers }: ClearingStep): number {
  return transfers.reduce((units, transfer) => units + (transfer.to === null ? transfer.units : 0), 0);
}

/** The blocked margin of these accounts, step by step. It is shown beside the transfers, and changes no result. */
export function marginHistories(
  steps: readonly ClearingStep[],
  accounts: readonly string[],
  inputs: MarginInputs,
): Map<string, MarginHistory> {
  const entries = new Map(accounts.map((account) => [account, [] as Entry[]]));
  for (const [index, { transfers }] of steps.entries())
    for (const transfer of transfers) entries.get(accountOf(transfer))?.push({ ...transfer, index });
  return new Map(
    [...entries].map(([account, own]) => [
      account,
      { ...optionsMargin(account, own, inputs), futures: futuresDeposits(account, own, steps) },
    ]),
  );
}

/** What is blocked once the first `count` steps are done. */
export function blockedAfter(history: MarginHistory, kind: MarginKind, count: number): Decimal {
  return dec(history[kind].filter(({ index }) => index < count).pop()?.blocked ?? 0);
}

/** What the step at `index` blocks of one kind; negative when it releases. */
export function blockedAt(history: MarginHistory, kind: MarginKind, index: number): Decimal {
  return blockedAfter(history, kind, index + 1).minus(blockedAfter(history, kind, index));
}
