import { attempt, dec, given, InputError } from "../core/index.ts";
import type { Rulebook } from "../rules/index.ts";
import { type NetPosition, netted } from "./limits.ts";
import { checkSession } from "./orders.ts";
import { depositShortfall, drawOnMargin, freeExcess } from "./posting.ts";
import { reviewBlocks } from "./restrictions.ts";
import type { Instrument, MarginCallAnswer } from "./run.ts";
import type { Simulator } from "./simulator.ts";
import { type AccountState, calledAmount, contractOf, groupsOf } from "./state.ts";
import { fill, tradeOf } from "./trades.ts";

type Obligation = Instrument & { count: number };

/** What margin is posted for, as held: written options that no shares cover, and futures. */
export function obligationsOf(rules: Rulebook, balances: AccountState): Obligation[] {
  const written = groupsOf(rules, balances)
    .flatMap((group) => {
      if (group.kind === "covered-call") return [];
      const legs = group.kind === "straddle" ? [group.short, group.put] : [group.short];
      return legs.map((leg) => ({ ...contractOf(leg), count: -group.count }));
    })
    .reduce<NetPosition[]>((held, part) => netted(held, part), []);
  const futures = rules.margin.futures ? balances.underlying : 0;
  return futures === 0 ? written : [...written, { type: "underlying", count: futures }];
}

/** Shares that it would take to cover every written call; none where the rulebook has no such offset. */
export function sharesToCover(rules: Rulebook, { positions, underlying }: AccountState): number {
  if (!rules.margin.offsets.some(({ value }) => value === "covered-call")) return 0;
  const written = positions.filter(({ type, count }) => type === "call" && count < 0);
  if (written.length === 0) return 0;
  return Math.max(written.reduce((shares, { count, size }) => shares - count * size, 0) - underlying, 0);
}

/** Closes up to `most` contracts of each obligation at the day's close. */
function closeObligations(book: Simulator, obligations: readonly Obligation[], most: number): void {
  const trades = obligations.map((held) =>
    tradeOf(book, held, -Math.sign(held.count) * Math.min(Math.abs(held.count), most)),
  );
  fill(book, trades);
  freeExcess(book);
  drawOnMargin(book);
}

/** A queue keeps the learner in futures, but not in the options beside them. */
function buyBack(book: Simulator, most = Number.POSITIVE_INFINITY): void {
  const obligations = obligationsOf(book.rules, book.balances);
  const refusals = obligations.map((held) => attempt(() => checkSession(book, held, -held.count)).error);
  if (refusals[0] && refusals.every(Boolean)) throw refusals[0];
  closeObligations(
    book,
    obligations.filter((_, index) => !refusals[index]),
    most,
  );
}

function cover(book: Simulator): void {
  const shares = sharesToCover(book.rules, book.balances);
  if (shares === 0) throw new InputError("nothing-to-cover", "choice");
  checkSession(book, { type: "underlying" }, shares);
  fill(book, [tradeOf(book, { type: "underlying" }, shares)]);
  freeExcess(book);
  const { cash } = book.balances;
  if (dec(cash).lt(0)) book.pay("bank", "account", given("account.lacking", dec(cash).neg()), "deposit");
}

/** Paying and covering bring in what money they lack. A buy-back or a cover may leave part of the call open. */
export function answerMarginCall(book: Simulator, answer: MarginCallAnswer): void {
  const { marginCall } = book.balances;
  if (!marginCall) throw new InputError("no-margin-call", "choice");
  if (answer.choice === "pay") {
    const called = calledAmount(book.rules, book.balances);
    depositShortfall(book, given(called.key, called.value));
    book.pay("account", "margin", called, "call-paid");
  } else if (answer.choice === "buy-back") buyBack(book, answer.count);
  else if (answer.choice === "cover") cover(book);
  else book.update({ marginCall: { ...marginCall, ignored: true } });
  reviewBlocks(book);
  book.record({ kind: "answer", answer });
}

/** The broker closes what an unmet call was for, at this close, whichever way the price has gone. */
export function closeOut(book: Simulator): void {
  closeObligations(book, obligationsOf(book.rules, book.balances), Number.POSITIVE_INFINITY);
  reviewBlocks(book);
  book.record({ kind: "close-out" });
}
