import {
  type ClearingTransfer as Cleared,
  type ClearingAccount,
  type ClearingStep,
  type ExerciseRequest,
  type ExpiryScenario,
  type Payment,
  type Series,
  settle,
  settlementAmounts,
} from "../clearing/index.ts";
import { amount, type Calculation, Decimal, difference, given, product, sum } from "../core/index.ts";
import { moneyness } from "../instruments/index.ts";
import { depositShortfall, freeExcess, postRise } from "./posting.ts";
import type { ExpiryChoice } from "./run.ts";
import type { Simulator } from "./simulator.ts";
import { type AccountPosition, contractOf, futuresMargin, positionValue, underlyingUnits } from "./state.ts";
import { fill, tradeOf } from "./trades.ts";

export const LEARNER = "learner";
const COUNTERPARTY = "counterparty";

export function expiring({ run, balances }: Simulator): AccountPosition[] {
  return balances.positions.filter(({ expiry }) => expiry === run.expiry);
}

function seriesOf({ type, strike, size }: AccountPosition): Series {
  return { id: `${type === "call" ? "C" : "P"}${strike}x${size}`, type, strike, size };
}

/** The learner against one counterparty, who is always funded and exercises whatever is in the money. */
function documentOf(book: Simulator, held: AccountPosition[], choice: ExpiryChoice): ExpiryScenario {
  const { run, rules, today, balances } = book;
  const cash = choice.cash && rules.underlying === "shares";
  // Yesterday's price, in today's terms should a corporate action lie between.
  const cashDayPrice = today.reference;
  const cashDay = cash && rules.expiry.procedure.value === "two-days";
  const requests = held.flatMap((position): ExerciseRequest[] => {
    const [buyer, writer] = position.count > 0 ? [LEARNER, COUNTERPARTY] : [COUNTERPARTY, LEARNER];
    const gains = (price: string): boolean => moneyness(rules, position, price) === "in";
    if (!(gains(today.price) || (cashDay && gains(cashDayPrice)))) return [];
    if (buyer === LEARNER && !choice.exercise) return [];
    const series = seriesOf(position).id;
    const settlement = cash ? "cash-then-physical" : "physical";
    return (cash ? [buyer, writer] : [buyer]).map((account) => ({ account, series, settlement }));
  });
  const learner: ClearingAccount = {
    id: LEARNER,
    ...(rules.underlying === "futures" && { futures: { near: balances.underlying, far: 0 } }),
    ...(!choice.funded && { cash: amount(Decimal.max(balances.cash, 0)) }),
    ...(!choice.funded && rules.underlying === "shares" && { shares: Math.max(balances.underlying, 0) }),
  };
  return {
    kind: "expiry",
    version: 1,
    rulebook: run.rulebook,
    date: run.expiry,
    holidays: run.holidays,
    underlying: { ...run.underlying, price: today.price, cashDayPrice, halted: today.halted },
    seed: 1,
    fees: run.fees,
    feeRates: run.feeRates,
    series: held.map(seriesOf),
    accounts: [learner, { id: COUNTERPARTY }],
    trades: held.map((position) => {
      const [buyer, seller] = position.count > 0 ? [LEARNER, COUNTERPARTY] : [COUNTERPARTY, LEARNER];
      return { series: seriesOf(position).id, buyer, seller, count: Math.abs(position.count) };
    }),
    requests,
  };
}

type Owed = Cleared & { term: Calculation };

function learnersPart(document: ExpiryScenario, steps: readonly ClearingStep[]): Owed[] {
  return document.series.flatMap((series) => {
    const amounts = settlementAmounts(document, series);
    return steps
      .flatMap(({ transfers }) => transfers)
      .filter((moved) => moved.series === series.id && moved.asset !== "contracts")
      .filter(({ from, to }) => from === LEARNER || to === LEARNER)
      .map((moved) => ({ ...moved, term: amounts.explain(moved.reason as Payment, moved.units) }));
  });
}

/** Buys the shares and brings in the money that are to be handed over. Receipts fund none of it. */
function fund(book: Simulator, owed: readonly Owed[], steps: readonly ClearingStep[]): void {
  const handedOver = (asset: Owed["asset"]): Calculation[] =>
    owed.filter((moved) => moved.from === LEARNER && moved.asset === asset).map(({ term }) => term);
  const shares = handedOver("shares").reduce((count, { value }) => count + Number(value), 0);
  if (shares > 0 && shares > book.balances.underlying) {
    fill(book, [tradeOf(book, { type: "underlying" }, shares - book.balances.underlying)]);
  }
  const newFutures = steps
    .flatMap((step) => (step.kind === "cover" ? step.lines : []))
    .reduce((count, { account, cash }) => count + (account === LEARNER ? cash : 0), 0);
  const due = [...handedOver("cash"), ...futuresMargin(book.rules, book.today.price, newFutures)];
  depositShortfall(book, due.length > 0 ? sum("account.dueAtExpiry", due) : given("account.nothing", 0));
}

function post(book: Simulator, { to, asset, reason, term }: Owed): void {
  const cost = reason === "fee" || reason === "tax";
  const other = cost ? "broker" : "market";
  const [giver, taker] = to === LEARNER ? ([other, "account"] as const) : (["account", other] as const);
  book.move(
    giver,
    taker,
    asset === "cash" ? "cash" : "underlying",
    term,
    cost ? "exercise-costs" : "settlement",
  );
  if (cost || asset === "futures") return;
  const worth =
    asset === "cash"
      ? term
      : product("account.sharesValue", [
          given("margin.price", book.today.price),
          ...underlyingUnits(book.rules, Number(term.value)),
        ]);
  book.gain(to === LEARNER ? worth : difference("account.givenUp", given("account.nothing", 0), worth));
}

/** Takes the expiring month through the clearing house, and books what comes back. */
export function settleMonth(book: Simulator, choice: ExpiryChoice): void {
  const held = expiring(book);
  for (const position of held) {
    const count = given({ key: "margin.count", unit: "contracts" }, position.count);
    const worth = positionValue(book.rules, position);
    book.move("account", "market", contractOf(position), count, "expired");
    book.gain(
      difference({ key: "account.expired", subject: worth.subject }, given("account.nothing", 0), worth),
    );
  }
  freeExcess(book);

  const document = documentOf(book, held, choice);
  const { steps } = settle(document);
  const owed = learnersPart(document, steps);
  const before = book.margin;
  if (choice.funded) fund(book, owed, steps);
  for (const moved of owed) post(book, moved);
  postRise(book, before);
  freeExcess(book);
  book.update({ marginCall: undefined });
  book.record({ kind: "expiry", choice, document });
}
