import { amount, Decimal, dec, type ErrorDetails, InputError, type Provenance } from "../core/index.ts";
import { countUnit, type Instrument, isContract } from "../instruments/index.ts";
import type { Margin } from "../margin/index.ts";
import { closingCount, heldIn, isOption, signedCount, tradeOf } from "../portfolio/index.ts";
import { limitBreach } from "./limits.ts";
import { listingOf, listingsIn } from "./listing.ts";
import { bandEdges } from "./market-days.ts";
import { drawOnMargin, freeExcess, postRise, riseOf } from "./posting.ts";
import { reviewBlocks } from "./restrictions.ts";
import type { Order } from "./run.ts";
import type { Simulator } from "./simulator.ts";
import { underlyingHeld } from "./state.ts";
import { fill, proceedsOf } from "./trades.ts";

/** A refusal names its rule: the code says which, and the details carry the rule's confidence and source. */
function refuseOrder(
  code: string,
  field: string,
  details: ErrorDetails = {},
  provenance?: Provenance,
): never {
  const rule = provenance && { confidence: provenance.confidence, source: provenance.source };
  throw new InputError(code, field, { ...details, ...rule });
}

/** Refuses an order in a halt or against a queue. Options have no band, so no queue stops them. */
export function checkSession(
  { today, rules, state }: Simulator,
  instrument: Instrument,
  count: number,
): void {
  if (today.closingOnly) {
    const expiring = isContract(instrument) && instrument.expiry === today.date;
    if (expiring && closingCount(heldIn(state.positions, instrument), count) === Math.abs(count)) return;
    refuseOrder("closing-only", "count", {}, rules.trading.haltedClosing);
  }
  if (today.halted) refuseOrder("order-in-halt", "date", { date: today.date });
  if (instrument.type === "underlying" && today.locked === (count > 0 ? "up" : "down")) {
    refuseOrder(count > 0 ? "buying-queue" : "selling-queue", "side", {}, rules.trading.dailyBand);
  }
}

function checkTerms(sim: Simulator, order: Order, count: number): void {
  const { rules, today } = sim;
  const { orderSize, tick } = rules.contract;
  const { instrument } = order;
  if (isContract(instrument) && !listingOf(listingsIn(sim.run, today.board, instrument.expiry), instrument)) {
    refuseOrder("not-listed", "strike", { strike: instrument.strike });
  }
  const inContracts = countUnit(rules, instrument) === "contracts";
  if (inContracts && (order.count < orderSize.value.min || order.count > orderSize.value.max)) {
    refuseOrder("order-size", "count", orderSize.value, orderSize);
  }
  const held = Math.max(underlyingHeld(sim.state), 0);
  if (!isContract(instrument) && !rules.underlying.canSellShort && -count > held)
    refuseOrder("shares-not-held", "count", { held });

  if (order.price === undefined) return;
  if (!dec(order.price).mod(tick.value).isZero())
    refuseOrder("off-tick", "price", { tick: tick.value }, tick);
  const close = sim.quote(instrument);
  if (dec(order.price).minus(close).times(count).lt(0)) {
    refuseOrder(count > 0 ? "no-seller" : "no-buyer", "price", { close });
  }
  if (!isContract(instrument) && order.price !== close) {
    const { low, high } = bandEdges(sim.run, today.reference);
    if (dec(order.price).lt(low) || dec(order.price).gt(high)) {
      refuseOrder("outside-band", "price", { low, high }, rules.trading.dailyBand);
    }
  }
}

/** A sale's own proceeds are held, so they cannot be its initial margin. */
function checkInitialMargin(sim: Simulator, before: Margin, proceeds: Decimal): void {
  const needed = riseOf(sim, before, "initial").value;
  const free = dec(sim.state.cash).minus(proceeds);
  if (dec(needed).gt(0) && free.lt(needed)) {
    const details = { needed, lacking: amount(dec(needed).minus(free)) };
    refuseOrder("no-initial-margin", "count", details, sim.rules.margin.rounding);
  }
}

/** Checks an order and books it. A refusal leaves the simulator half updated, so it must be discarded. */
export function placeOrder(sim: Simulator, order: Order): void {
  const { rules, state } = sim;
  const { instrument } = order;
  const count = signedCount(order);
  checkSession(sim, instrument, count);
  checkTerms(sim, order, count);
  if (isContract(instrument)) {
    const breach = limitBreach(rules, state.restrictions, state.positions.filter(isOption), {
      instrument,
      count,
    });
    if (breach) refuseOrder(breach.code, "count", breach.details, breach.provenance);
  }

  const before = sim.margin;
  const opened = order.count - closingCount(heldIn(state.positions, instrument), count);
  const trade = tradeOf(instrument, count, order.price ?? sim.quote(instrument));
  const proceeds = opened > 0 ? proceedsOf(sim, [{ ...trade, count: opened }]) : undefined;
  fill(sim, [trade]);
  checkInitialMargin(sim, before, dec(proceeds?.value ?? 0));
  postRise(sim, before, proceeds);
  freeExcess(sim);

  // Orders that close an obligation skip the cash check.
  const leavesObligation =
    opened === 0 && (isContract(instrument) ? count > 0 : !rules.underlying.paidInFull);
  const { cash } = sim.state;
  if (leavesObligation) drawOnMargin(sim);
  else if (dec(cash).lt(Decimal.min(state.cash, 0)))
    refuseOrder("no-funds", "count", { lacking: amount(dec(cash).neg()) });

  reviewBlocks(sim);
  sim.record({ kind: "order", order, price: trade.price });
}
