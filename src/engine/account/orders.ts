import { amount, Decimal, dec, InputError } from "../core/index.ts";
import { sameContract } from "../instruments/index.ts";
import type { Margin } from "../margin/index.ts";
import type { Provenance } from "../rules/index.ts";
import { increasingPart, limitBreach } from "./limits.ts";
import { listingOf } from "./listing.ts";
import { bandEdges } from "./market-days.ts";
import { drawOnMargin, freeExcess, postRise, riseOf } from "./posting.ts";
import { reviewBlocks } from "./restrictions.ts";
import type { Instrument, Order } from "./run.ts";
import type { Simulator } from "./simulator.ts";
import { type AccountState, contractOf } from "./state.ts";
import { closeOf, fill, proceedsOf, tradeOf } from "./trades.ts";

/** A refusal names its rule: the code says which, and the details carry the rule's mark and source. */
function refuse(
  code: string,
  field: string,
  details: Record<string, string | number> = {},
  provenance?: Provenance,
): never {
  throw new InputError(
    code,
    field,
    provenance ? { ...details, confidence: provenance.confidence, source: provenance.source } : details,
  );
}

export function heldIn({ positions, underlying }: AccountState, instrument: Instrument): number {
  if (instrument.type === "underlying") return underlying;
  return positions.find((held) => sameContract(held, instrument))?.count ?? 0;
}

/** Whether anybody will trade today. Options have no band, so no queue stops them. */
export function checkSession({ today, rules }: Simulator, instrument: Instrument, count: number): void {
  if (today.halted) refuse("order-in-halt", "date", { date: today.date });
  if (instrument.type === "underlying" && today.locked === (count > 0 ? "up" : "down")) {
    refuse(count > 0 ? "buying-queue" : "selling-queue", "side", {}, rules.trading.dailyBand);
  }
}

function checkTerms(book: Simulator, order: Order, count: number): void {
  const { rules, today } = book;
  const { orderSize, tick } = rules.contract;
  if (order.type !== "underlying" && !listingOf(today.board, order)) {
    refuse("not-listed", "strike", { strike: order.strike });
  }
  const inShares = order.type === "underlying" && rules.underlying === "shares";
  if (!inShares && (order.count < orderSize.value.min || order.count > orderSize.value.max)) {
    refuse("order-size", "count", orderSize.value, orderSize);
  }
  const held = Math.max(book.balances.underlying, 0);
  if (inShares && -count > held) refuse("shares-not-held", "count", { held });

  if (order.price === undefined) return;
  if (!dec(order.price).mod(tick.value).isZero()) refuse("off-tick", "price", { tick: tick.value }, tick);
  const close = closeOf(book, order);
  if (dec(order.price).minus(close).times(count).lt(0)) {
    refuse(count > 0 ? "no-seller" : "no-buyer", "price", { close });
  }
  if (order.type === "underlying" && order.price !== close) {
    const { low, high } = bandEdges(book.run, today.reference);
    if (dec(order.price).lt(low) || dec(order.price).gt(high)) {
      refuse("outside-band", "price", { low, high }, rules.trading.dailyBand);
    }
  }
}

/** A sale's own proceeds are held, so they cannot be its initial margin. */
function checkInitialMargin(book: Simulator, before: Margin, proceeds: Decimal): void {
  const needed = riseOf(book, before, "initial").value;
  const free = dec(book.balances.cash).minus(proceeds);
  if (dec(needed).gt(0) && free.lt(needed)) {
    const details = { needed, lacking: amount(dec(needed).minus(free)) };
    refuse("no-initial-margin", "count", details, book.rules.margin.rounding);
  }
}

/** Checks an order and books it. A refusal leaves the book half written, to be thrown away. */
export function placeOrder(book: Simulator, order: Order): void {
  const { rules, balances } = book;
  const count = order.side === "buy" ? order.count : -order.count;
  checkSession(book, order, count);
  checkTerms(book, order, count);
  if (order.type !== "underlying") {
    const breach = limitBreach(rules, balances.restrictions, balances.positions, {
      ...contractOf(order),
      count,
    });
    if (breach) refuse(breach.code, "count", breach.details, breach.provenance);
  }

  const before = book.margin;
  const opened = increasingPart(heldIn(balances, order), count);
  const trade = tradeOf(book, order, count, order.price);
  const proceeds = opened > 0 ? proceedsOf(book, [{ ...trade, count: opened }]) : undefined;
  fill(book, [trade]);
  checkInitialMargin(book, before, dec(proceeds?.value ?? 0));
  postRise(book, before, proceeds);
  freeExcess(book);

  // Nobody is kept in an obligation for want of money to leave it.
  const leavesObligation = opened === 0 && (order.type === "underlying" ? rules.margin.futures : count > 0);
  const { cash } = book.balances;
  if (leavesObligation) drawOnMargin(book);
  else if (dec(cash).lt(Decimal.min(balances.cash, 0)))
    refuse("no-funds", "count", { lacking: amount(dec(cash).neg()) });

  reviewBlocks(book);
  book.record({ kind: "order", order, price: order.price ?? closeOf(book, order) });
}
