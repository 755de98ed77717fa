import { type Amount, amount, attempt, Decimal, dec, given, InputError } from "../core/index.ts";
import { closeDay } from "./closes.ts";
import { applyAdjustment } from "./corporate.ts";
import { answerMarginCall } from "./margin-calls.ts";
import { type MarketDay, type MarketEvent, marketDays } from "./market-days.ts";
import { placeOrder } from "./orders.ts";
import { postRise } from "./posting.ts";
import { firstLimits, reviewBlocks, reviewClient } from "./restrictions.ts";
import type { AccountAction, AccountRun } from "./run.ts";
import { expiring, settleMonth } from "./settlement.ts";
import { Simulator } from "./simulator.ts";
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

function bookHoldings(run: AccountRun, first: MarketDay): Simulator {
  const book = new Simulator(run, 0, first, {
    cash: "0",
    posted: "0",
    deposited: "0",
    underlying: 0,
    positions: [],
    price: first.price,
    extra: "0",
    limits: firstLimits(run),
    restrictions: { clientBlocked: false, marketBlocked: false, brokerBlocked: false },
  });
  const empty = book.margin;
  book.pay("bank", "account", given("account.firstDeposit", run.cash), "deposit");
  fill(book, run.holdings);
  postRise(book, empty, proceedsOf(book, run.holdings));
  return book;
}

/** The least cash that pays for a run's holdings and posts their margin. */
export function neededCash(run: AccountRun): Amount {
  const [first] = marketDays({ ...run, expiry: run.date, events: [] });
  const { cash } = bookHoldings({ ...run, cash: "0" }, first as MarketDay).balances;
  return amount(Decimal.max(dec(cash).neg(), 0));
}

function openAccount(run: AccountRun, first: MarketDay): Simulator {
  const book = bookHoldings(run, first);
  if (dec(book.balances.cash).lt(0))
    throw new InputError("cash-too-little", "cash", { needed: neededCash(run) });
  reviewBlocks(book);
  reviewClient(book);
  book.record({ kind: "open" });
  for (const news of first.events) applyEvent(book, news);
  return book;
}

function applyEvent(book: Simulator, news: MarketEvent): void {
  if (news.kind === "adjustment") {
    applyAdjustment(book, news);
  } else if (news.kind === "extra-margin") {
    book.update({ extra: news.rate });
    book.record({ kind: "extra-margin", rate: news.rate });
  } else {
    const { kind: _, date: __, ...figures } = news;
    const set = Object.entries(figures).filter(([, figure]) => figure !== undefined);
    book.update({ limits: { ...book.balances.limits, ...Object.fromEntries(set) } });
    reviewBlocks(book);
    book.record({ kind: "limits" });
  }
}

/** Moves the book on by one day: the morning's news, then the close. */
export function advanceDay(book: Simulator, today: MarketDay): void {
  reviewClient(book);
  book.day++;
  book.today = today;
  for (const news of today.events) applyEvent(book, news);
  closeDay(book);
}

export function applyAction(book: Simulator, action: AccountAction): void {
  if (book.steps[book.steps.length - 1]?.kind === "expiry") throw new InputError("run-over", "date");
  if (action.kind === "order") {
    const { kind: _, date: __, ...order } = action;
    placeOrder(book, order);
  } else if (action.kind === "answer") {
    answerMarginCall(book, { choice: action.choice, count: action.count });
  } else if (action.kind === "deposit") {
    book.pay("bank", "account", given("account.deposit", action.amount), "deposit");
    book.record({ kind: "deposit" });
  } else {
    if (action.date !== book.run.expiry)
      throw new InputError("not-expiry-day", "date", { expiry: book.run.expiry });
    const { exercise, cash, funded } = action;
    if (expiring(book).length > 0) settleMonth(book, { exercise, cash, funded });
  }
}

/** A book that goes on from a step of a run, which it leaves as it was. */
export function resumeSimulator(run: AccountRun, days: readonly MarketDay[], step: AccountStep): Simulator {
  const book = new Simulator(run, step.day, days[step.day] as MarketDay, step.after);
  if (step.kind === "expiry") book.steps.push(step);
  return book;
}

function checkDates({ actions, date: first, expiry }: AccountRun, days: readonly MarketDay[]): void {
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
  const book = openAccount(run, days[0] as MarketDay);
  let next = 0;
  for (const today of days) {
    if (today !== book.today) advanceDay(book, today);
    for (let action = run.actions[next]; action?.date === today.date; action = run.actions[++next]) {
      const taken = action;
      const { error } = attempt(() => applyAction(book, taken));
      if (error) throw new InputError(error.code, `actions[${next}].${error.path}`, error.details);
    }
    const { marginCall } = book.balances;
    if (marginCall && !marginCall.ignored && next === run.actions.length && today.date < run.expiry) {
      return { days, steps: book.steps, waiting: "call" };
    }
  }
  return { days, steps: book.steps, ...(expiring(book).length > 0 && { waiting: "expiry" }) };
}
