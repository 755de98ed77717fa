import { attempt, dec, given, groupedBy, InputError, sumOf } from "../core/index.ts";
import { type Contract, instrumentId, UNDERLYING } from "../instruments/index.ts";
import { coverOf } from "../margin/index.ts";
import { isOption, type Position, type Quantity } from "../portfolio/index.ts";
import { checkSession } from "./orders.ts";
import { depositShortfall, drawOnMargin, freeExcess } from "./posting.ts";
import { reviewBlocks } from "./restrictions.ts";
import type { MarginCallAnswer } from "./run.ts";
import type { Simulator } from "./simulator.ts";
import { type AccountState, calledAmount, optionsMargin, underlyingHeld } from "./state.ts";
import { atClose, fill } from "./trades.ts";

/** What margin is posted for: futures, and the written options of each group that needs any. */
export function obligationsOf(state: AccountState): Quantity[] {
  const { positions, market } = state;
  const written = optionsMargin(state)
    .groups.filter(({ required }) => required.value !== "0")
    .flatMap(({ written, count }) => written.map((instrument) => ({ instrument, count })));
  return [
    ...groupedBy(written, ({ instrument }) => instrumentId(instrument)).map((parts) => ({
      instrument: parts[0].instrument,
      count: -sumOf(parts.map(({ count }) => count)),
    })),
    ...positions.filter((position) => !isOption(position) && !market.rules.underlying.paidInFull),
  ];
}

export function writtenCalls({ positions }: AccountState): Position<Contract>[] {
  return positions
    .filter(isOption)
    .filter(({ instrument, count }) => instrument.type === "call" && count < 0);
}

/** Shares that it would take to cover every written call; none where the rulebook has no such offset. */
export function sharesToCover(state: AccountState): number {
  const needed = sumOf(writtenCalls(state).map(({ count, instrument }) => -count * instrument.size));
  if (needed === 0 || !state.market.rules.margin.offsets.some(({ value }) => coverOf(value) === "shares"))
    return 0;
  return Math.max(needed - underlyingHeld(state), 0);
}

/** Closes up to `most` contracts of each obligation at the day's close. */
function closeObligations(sim: Simulator, obligations: readonly Quantity[], most: number): void {
  const trades = obligations.map(({ instrument, count }) =>
    atClose(sim, { instrument, count: -Math.sign(count) * Math.min(Math.abs(count), most) }),
  );
  fill(sim, trades);
  freeExcess(sim);
  drawOnMargin(sim);
}

/** Futures cannot be closed into a queue, so they are skipped and the options still close. */
function buyBack(sim: Simulator, most = Number.POSITIVE_INFINITY): void {
  const obligations = obligationsOf(sim.state);
  const refusals = obligations.map(
    (held) => attempt(() => checkSession(sim, held.instrument, -held.count)).error,
  );
  if (refusals[0] && refusals.every(Boolean)) throw refusals[0];
  closeObligations(
    sim,
    obligations.filter((_, index) => !refusals[index]),
    most,
  );
}

function cover(sim: Simulator): void {
  const shares = sharesToCover(sim.state);
  if (shares === 0) throw new InputError("nothing-to-cover", "choice");
  checkSession(sim, UNDERLYING, shares);
  fill(sim, [atClose(sim, { instrument: UNDERLYING, count: shares })]);
  freeExcess(sim);
  const { cash } = sim.state;
  if (dec(cash).lt(0)) sim.pay("bank", "account", given("account.lacking", dec(cash).neg()), "deposit");
}

/** Paying and covering bring in what money they lack. A buy-back or a cover may leave part of the call open. */
export function answerMarginCall(sim: Simulator, answer: MarginCallAnswer): void {
  const { marginCall } = sim.state;
  if (!marginCall) throw new InputError("no-margin-call", "choice");
  if (answer.choice === "pay") {
    const called = calledAmount(sim.state);
    depositShortfall(sim, given(called.key, called.value));
    sim.pay("account", "margin", called, "call-paid");
  } else if (answer.choice === "buy-back") buyBack(sim, answer.count);
  else if (answer.choice === "cover") cover(sim);
  else sim.update({ marginCall: { ...marginCall, ignored: true } });
  reviewBlocks(sim);
  sim.record({ kind: "answer", answer });
}

/** The broker closes what an unmet call was for, at this close, whichever way the price has gone. */
export function closeOut(sim: Simulator): void {
  closeObligations(sim, obligationsOf(sim.state), Number.POSITIVE_INFINITY);
  reviewBlocks(sim);
  sim.record({ kind: "close-out" });
}
