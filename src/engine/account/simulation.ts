import {
  type Amount,
  amount,
  Decimal,
  daysBetween,
  dec,
  difference,
  given,
  InputError,
  sum,
  within,
} from "../core/index.ts";
import { futuresMargin, type Margin, MOST_WORK } from "../margin/index.ts";
import { positionsOf } from "../portfolio/index.ts";
import { closeDay } from "./closes.ts";
import { applyAdjustment } from "./corporate.ts";
import { answerMarginCall } from "./margin-calls.ts";
import { type MarketDay, type MarketEvent, marketDays } from "./market-days.ts";
import { placeOrder } from "./orders.ts";
import { postRise } from "./posting.ts";
import { firstLimits, reviewBlocks, reviewClient } from "./restrictions.ts";
import type { AccountAction, AccountRun } from "./run.ts";
import { settleMonth } from "./settlement.ts";
import { expiring, Simulator } from "./simulator.ts";
import { underlyingHeld } from "./state.ts";
import type { AccountStep } from "./step.ts";
import { fill, proceedsOf } from "./trades.ts";

/** A run as far as its actions take it. */
export interface Simulation {
  /** To expiry, whether or not the steps get there. */
  days: MarketDay[];
  steps: AccountStep[];
  /** The decision that the last step waits for; none once the run is over. */
  waiting?: "call" | "expiry";
}

/** A run searches for its margin every day, so its days share the work of this many full searches. */
const FULL_SEARCHES = 10;

function takeUpBook(run: AccountRun, first: MarketDay): Simulator {
  const sim = new Simulator(run, 0, first, {
    cash: "0",
    posted: "0",
    deposited: "0",
    fees: "0",
    positions: [],
    market: run.market,
    extra: "0",
    limits: firstLimits(run),
    mostWork: MOST_WORK * Math.min(FULL_SEARCHES / Math.max(daysBetween(run.market.date, run.expiry), 1), 1),
    restrictions: { clientBlocked: false, marketBlocked: false, brokerBlocked: false },
  });
  const empty = sim.margin;
  sim.pay("bank", "account", given("account.firstDeposit", run.cash), "deposit");
  const { trades, carried, fees } = run.book;
  if (carried) {
    const realised = given("position.carried", carried.realised);
    sim.pay("market", "account", realised, "carried");
    sim.gain(realised);
    if (fees.charged) sim.pay("account", "broker", given("position.carriedFees", carried.fees), "fee");
  }
  fill(sim, trades);
  if (run.fromCloses) postHeldMargin(sim, empty);
  else postRise(sim, empty, proceedsOf(sim, trades));
  return sim;
}

/** A position that is brought in has posted what the builder took it to have: its own figure, or the required margin. */
function postHeldMargin(sim: Simulator, empty: Margin): void {
  const { book, market } = sim.run;
  const { trades, postedMargin } = book;
  // The positions are listed in the builder's order.
  sim.update({ positions: positionsOf(book, market) });
  if (postedMargin === undefined) {
    postRise(sim, empty, proceedsOf(sim, trades));
    sim.pay(
      "account",
      "margin",
      difference("account.lacking", sim.margin.required, given("account.posted", sim.state.posted)),
      "margin-added",
    );
    return;
  }
  const posted = [
    given("strategy.postedMargin", postedMargin),
    ...futuresMargin(sim.state.market, underlyingHeld(sim.state)),
  ];
  sim.pay("account", "margin", sum("account.posted", posted), "initial-margin");
}

/** The least cash that pays for a run's holdings and posts their margin. */
export function neededCash(run: AccountRun): Amount {
  const [first] = marketDays({ ...run, expiry: run.market.date, events: [] });
  const { cash } = takeUpBook({ ...run, cash: "0" }, first as MarketDay).state;
  return amount(Decimal.max(dec(cash).neg(), 0));
}

function openAccount(run: AccountRun, first: MarketDay): Simulator {
  const sim = takeUpBook(run, first);
  if (dec(sim.state.cash).lt(0)) throw new InputError("cash-too-little", "cash", { needed: neededCash(run) });
  reviewBlocks(sim);
  reviewClient(sim);
  sim.record({ kind: "open" });
  for (const marketEvent of first.events) applyEvent(sim, marketEvent);
  return sim;
}

function applyEvent(sim: Simulator, marketEvent: MarketEvent): void {
  if (marketEvent.kind === "adjustment") {
    applyAdjustment(sim, marketEvent);
  } else if (marketEvent.kind === "extra-margin") {
    sim.update({ extra: marketEvent.rate });
    sim.record({ kind: "extra-margin", rate: marketEvent.rate });
  } else {
    const { kind: _, date: __, ...figures } = marketEvent;
    const set = Object.entries(figures).filter(([, figure]) => figure !== undefined);
    sim.update({ limits: { ...sim.state.limits, ...Object.fromEntries(set) } });
    reviewBlocks(sim);
    sim.record({ kind: "limits" });
  }
}

/** Advances one day: the morning's events, then the close. */
export function advanceDay(sim: Simulator, today: MarketDay): void {
  reviewClient(sim);
  sim.day++;
  sim.today = today;
  for (const marketEvent of today.events) applyEvent(sim, marketEvent);
  closeDay(sim);
}

export function applyAction(sim: Simulator, action: AccountAction): void {
  if (sim.steps[sim.steps.length - 1]?.kind === "expiry") throw new InputError("run-over", "date");
  if (action.kind === "order") {
    const { kind: _, date: __, ...order } = action;
    placeOrder(sim, order);
  } else if (action.kind === "answer") {
    answerMarginCall(sim, { choice: action.choice, count: action.count });
  } else if (action.kind === "deposit") {
    sim.pay("bank", "account", given("account.deposit", action.amount), "deposit");
    sim.record({ kind: "deposit" });
  } else {
    if (action.date !== sim.run.expiry)
      throw new InputError("not-expiry-day", "date", { expiry: sim.run.expiry });
    const { exercise, cash, funded } = action;
    if (expiring(sim).length > 0) settleMonth(sim, { exercise, cash, funded });
  }
}

/** A simulator that goes on from a step, without changing the run. */
export function resumeSimulator(run: AccountRun, days: readonly MarketDay[], step: AccountStep): Simulator {
  const sim = new Simulator(run, step.day, days[step.day] as MarketDay, step.after);
  if (step.kind === "expiry") sim.steps.push(step);
  return sim;
}

function checkDates(
  { actions, market: { date: first }, expiry }: AccountRun,
  days: readonly MarketDay[],
): void {
  const open = new Set(days.map(({ date }) => date));
  actions.forEach(({ date }, index) => {
    const path = `actions[${index}].date`;
    if (date < first || date > expiry) throw new InputError("outside-run", path, { first, expiry });
    if (!open.has(date)) throw new InputError("market-closed", path, { date });
    if (date < (actions[index - 1]?.date ?? first)) throw new InputError("actions-out-of-order", path);
  });
}

/**
 * Works a run out, from its first day to the first decision that its actions leave open. A margin call
 * that later actions pass over was ignored. A refused action throws, with its path in the document.
 */
export function simulateAccount(run: AccountRun): Simulation {
  const days = marketDays(run);
  checkDates(run, days);
  const sim = openAccount(run, days[0] as MarketDay);
  let next = 0;
  for (const today of days) {
    if (today !== sim.today) advanceDay(sim, today);
    for (let action = run.actions[next]; action?.date === today.date; action = run.actions[++next]) {
      const taken = action;
      within(`actions[${next}]`, () => applyAction(sim, taken));
    }
    const { marginCall } = sim.state;
    if (marginCall && !marginCall.ignored && next === run.actions.length && today.date < run.expiry) {
      return { days, steps: sim.steps, waiting: "call" };
    }
  }
  return { days, steps: sim.steps, ...(expiring(sim).length > 0 && { waiting: "expiry" }) };
}
